package dev.replan.formats;

import static dev.replan.formats.Samples.FORMATS;
import static dev.replan.formats.Samples.fault;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BenchmarkTest {
    /** The routes, as machine=minutes with / between the modes of an operation. */
    private static String routes(String name, String text) {
        return FORMATS.readShop(name, text.getBytes(UTF_8)).orders().stream()
                .map(order -> order.id() + ": "
                        + order.operations().stream()
                                .map(operation -> operation.modes().stream()
                                        .map(mode -> mode.machine() + "=" + Math.round(mode.time() / 60))
                                        .collect(Collectors.joining("/")))
                                .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 3\n0 5 2 6 1 7\n1 8 0 9 2 0\n",
                "2 3\n1 5 3 6 2 7\n2 8 1 9 3 0",
                "#+++\n# instance two\n2 3\r\n0 5\t2 6 1 7 \r\n\r\n1 8 0 9 2 0 # last\r\n",
                " instance two\n +++++\n A 2x3 instance\n 2 3\n0 5 2 6 1 7\n1 8 0 9 2 0\n +++++\n",
                "2 3\n0 5 2 6 1 7 -1 -1\n1 8 0 9 2 0 -1 -1\n",
                "2 3\n0 5 2 6\n1 7\n1 8 0 9\n2 0\n",
                "Nb of jobs, Nb of Machines, Time seed, Machine seed, Upper bound, Lower bound\n2 3 8406 3981 20 18\nTimes\n5 6 7\n8 9 0\nMachines\n1 3 2\n2 1 3\n",
                "2\n3\n5\t6\t7\t\n8\t9\t0\t\n1\t3\t2\t\n2\t1\t3",
                "2 3 1\n3 1 1 5 1 3 6 1 2 7\n3 1 2 8 1 1 9 1 3 0\n"
            })
    void theContentDecidesTheLayout(String text) {
        for (String name : List.of("two.txt", "two.fjs", "two")) {
            assertThat(routes(name, text)).isEqualTo("J1: M1=5 M3=6 M2=7; J2: M2=8 M1=9 M3=0");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 3 1.33\n2 2 1 5 3 4 1 2 6\n1 1 3 7\n",
                "2 3\n2 2 0 5 2 4 1 1 6\n1 1 2 7\n",
                "2 3 1,33\n2\n2 1 5 3 4\n1 2 6\n1\n1 3 7",
                "2 9\n2 2 1 5 3 4 1 2 6\n1 1 3 7"
            })
    void flexibleShopsCountTheirMachinesFromOne(String text) {
        assertThat(routes("flexible.txt", text)).isEqualTo("J1: M1=5/M3=4 M2=6; J2: M3=7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 2\n0 5 1 6 0 7\n1 8\n", "2 2\n0 5 1 6 0 7 -1 -1\n1 8 -1 -1\n"})
    void jobsMayDifferInLengthAndRevisitAMachine(String text) {
        assertThat(routes("uneven.txt", text)).isEqualTo("J1: M1=5 M2=6 M1=7; J2: M2=8");
    }

    @Test
    void aFlexibleShopWithAWrongCountIsNotTakenForAnotherLayout() {
        assertThat(fault(() -> routes("short.fjs", "1 2 1\n2 1 1 5"))).contains("Brandimarte", "the file ends");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 3/0 5 2 6 1 7/1 8 0 9 2 4       | line 3 | the file ends
            2 3/0 5 2 6 1 7/1 8 0 9 2         | line 3 | machine 2 has no time
            2 3/0 5 2 6 1 7/1 8 7 9 2 4       | line 3 | 7 stands where a machine
            2 3/0 5 2 6 1 7/1 8 0 -9 2 4      | line 3 | -9 stands where a processing time
            2 3/0 5 2 6 1 7/1 8 0 9x 2 4      | line 3 | "9x" is not a number
            2 3/0 5 3 6 1 7/1 8 0 9 2 4       | bad.txt | machine 0 and machine 3
            1 1/0 5/instance next/1 1/0 6     | line 3 | a second instance
            2000000000 5/0 1                  | line 1 | limit of 250000
            Dear planner                      | bad.txt | not a shop
            """)
    void saysWhereTheNumbersStopFitting(String lines, String place, String message) {
        assertThat(fault(() -> routes("bad.txt", lines.replace('/', '\n')))).contains(place, message);
    }
}
