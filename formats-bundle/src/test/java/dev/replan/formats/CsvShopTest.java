package dev.replan.formats;

import static dev.replan.formats.Samples.EXAMPLES;
import static dev.replan.formats.Samples.FORMATS;
import static dev.replan.formats.Samples.csv;
import static dev.replan.formats.Samples.fault;
import static dev.replan.formats.Samples.faults;
import static dev.replan.formats.Samples.firstMode;
import static dev.replan.formats.Samples.folder;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Shop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvShopTest {
    private static final String HEADER = "order,operation,machine,time\n";
    private static final String CLEAN = HEADER + "J1,O1,M1,1.5\nJ1,O1,M2,1200\nJ1,O2,M2,3\nJ2,O1,M1,4\n";
    private static final String START = "start,2027-03-24 06:00\ntimeZone,Europe/Berlin\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Order; Operation ;MACHINE;Time\r\nJ1;O1;M1;1,5\r\nJ1;O1;M2;1.200\r\nJ1;O2;M2;3\r\nJ2;O1;M1;4",
                "sep=;\nWeek 12, line 3;;;\n;;;\njob;op;machine;duration\nJ1;O1;M1;1,5\n\n;;M2;1 200\n;O2;M2;3\n;;;\nJ2;O1;M1;4\nTotal;;;1208,5\n",
                "time\tmachine\toperation\torder\tnotes\r1.5\tM1\tO1\tJ1\tfirst\r1,200\tM2\tO1\tJ1\r3\tM2\tO2\tJ1\r4\tM1\tO1\tJ2",
                "order,operation,machine,time (s)\n\"J1\", \"O1\",M1,90\nJ1,O1,M2,20 h\nJ1,O2,M2,PT3M\norder,operation,machine,time (s)\nJ2,O1,M1,0:04:00\n",
                "order,operation,machine,time\n,,,sec\nJ1,O1,M1,90\nJ1,O1,M2,7.2e4\nJ1,O2,M2,１８０\nJ2,O1,M1,240\n",
                "Job,Operation,M2,M1,Remarks\nJ1,O1,1200,1.5,check\n,O2,3,-,\nJ2,O1,,4,\n",
                "Table 4\nJob,Operation,Machining Time (s),\n,,M1,M2\nJ1,O1,90,72000\n,O2,–,180\nJ2,O1,240,x\n"
            })
    void filesAsPeopleSaveThemGiveTheSameShop(String text) {
        assertThat(csv(text)).isEqualTo(csv(CLEAN));
        assertThat(FORMATS.readShop("shop", text.getBytes(UTF_8))).isEqualTo(csv(CLEAN));
    }

    @Test
    void rowsOfOneOperationAreItsModes() {
        assertThat(csv(CLEAN).orders().get(0).operations().get(0).modes())
                .containsExactly(
                        Mode.builder("M1").time(90).build(),
                        Mode.builder("M2").time(72_000).build());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-03-25T14:00",
                "2027-03-25 14:00:00",
                "2027/3/25 14:00",
                "25.03.2027 14:00",
                "25.3.27 14:00",
                "25/03/2027 14:00",
                "3/25/2027 2:00 PM",
                "25 Mar 2027 14:00",
                "25-Mar-27 14:00",
                "March 25, 2027 2 PM",
                "2027年3月25日 14:00",
                "2027-03-25T13:00Z",
                "20270325T140000+0100",
                "1920",
                "32 h"
            })
    void readsDateSpellings(String due) {
        assertThat(csv(START + "order,operation,M1,due\nJ1,O1,5,\"" + due + "\"")
                        .orders()
                        .get(0)
                        .due())
                .hasValue(32 * 3600);
    }

    @Test
    void otherValuesOrASettingSettleWhatIsAmbiguous() {
        String orders = "order,operation,M1,due\nJ1,O1,5,01/04/2027\n";
        long firstOfApril = (8 * 24 - 7) * 3600;
        assertThat(fault(() -> csv(START + orders))).contains("row 4, column D", "\"01/04/2027\" is ambiguous");
        assertThat(csv(START + orders + "J2,O1,5,25/03/2027").orders().get(0).due())
                .hasValue(firstOfApril);
        assertThat(csv(START + "dateOrder,DMY\n" + orders).orders().get(0).due())
                .hasValue(firstOfApril);
        String times = "order;operation;M1\nJ1;O1;1.250\n";
        assertThat(fault(() -> csv(times))).contains("row 2, column C", "ambiguous", "decimalMark");
        assertThat(firstMode(csv("decimalMark;point\n" + times)).time()).isEqualTo(75);
        assertThat(firstMode(csv("decimalMark;comma\n" + times)).time()).isEqualTo(75_000);
    }

    @Test
    void serialDatesAreNotTakenForMinutes() {
        assertThat(fault(() -> csv(START + "order,operation,M1,due\nJ1,O1,5,46471")))
                .contains("2027-03-25", "serial number");
        assertThat(csv(START + "order,operation,M1,due (min)\nJ1,O1,5,46471")
                        .orders()
                        .get(0)
                        .due())
                .hasValue(46_471 * 60);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            order,operation,machine,time~J1,O1,M1,5,5                  | row 2, column E | beyond the header's last column
            order,operation,machine,time~J1,O1,M1,                     | row 2, column D | has no time
            order,operation,machine,time~J1,O1,M1,#REF!                | row 2, column D | spreadsheet error
            order,operation,machine,time~J1,O1,M1,9:18                 | row 2, column D | minutes and seconds
            order,operation,machine,time (days)~J1,O1,M1,1             | row 1, column D | not a unit of time
            order,operation,machine,time,quantiy~J1,O1,M1,5,9          | row 1, column E | did you mean "quantity"?
            order,operation,machine,time,time~J1,O1,M1,5,6             | row 1, column E | twice
            order,operation,time~J1,O1,5                               | row 1           | "machine" is missing
            order,machine,time~J1,M1,5                                 | row 1           | no column "operation"
            order,operation,machine,time~J1,O1,M1,5~J1,O1,M1,6         | row 3, column C | has a row for "M1" already
            order,operation,machine,time~J1,O1,M1,5~J1,O2,m1,6         | row 3, column C | also spelled "M1"
            order,operation,M1,family~J1,O1,5,red~J2,O1,6,Red          | row 3, column D | also spelled "red"
            order,operation,M1,due~J1,O1,5,60~J1,O2,6,90               | row 3, column D | "90" contradicts "60" in row 2
            order,operation,M1,scrap~J1,O1,5,2                         | row 2, column D | 200% of scrap
            order,operation,M1,M2~J1,O1,-,-~J2,O1,1,2                  | row 2, column B | no modes
            order,operation,M1,after~J1,O1,5,~J1,O2,5,O3               | row 3, column D | no operation "O3"
            order,operation,M1,after~J1,O1,5,O2~J1,O2,5,               | row 2, column A | O1 waits for O2 waits for O1
            order,operation,M1,note~J1,O1,5,"open~J2,O1,5,~J3,O1,5,    | row 2           | is not closed
            """)
    void namesTheCellAndTheCause(String lines, String place, String message) {
        assertThat(fault(() -> csv(lines.replace('~', '\n'))))
                .startsWith("shop.csv: " + place)
                .contains(message);
    }

    @Test
    void reportsTheFaultsOfAllFilesAtOnce() {
        assertThat(faults(() -> folder(
                        "settings.csv", "timeUnit,minuts\nstrat,2027-03-24",
                        "machines.csv", "machine,calendar\nM1,\nM2,nights",
                        "orders.csv", "order,quantity\nJ1,many\nJ2,1",
                        "operations.csv", HEADER + "\nJ1,O1,M3,5\nJ1,O2,M1,-5",
                        "downtime.csv", "machine,from,to\nM1,60,30")))
                .satisfiesExactlyInAnyOrder(
                        fault -> assertThat(fault).contains("settings.csv, row 1, column B", "minuts"),
                        fault -> assertThat(fault).contains("settings.csv, row 2", "did you mean \"start\"?"),
                        fault -> assertThat(fault).contains("machines.csv, row 3, column B", "nights"),
                        fault -> assertThat(fault).contains("orders.csv, row 2, column B", "many"),
                        fault -> assertThat(fault).contains("orders.csv, row 3, column A", "no operations"),
                        fault -> assertThat(fault).contains("operations.csv, row 3, column C", "M3"),
                        fault -> assertThat(fault).contains("operations.csv, row 4, column D", "negative"),
                        fault -> assertThat(fault).contains("downtime.csv, row 2, column C", "before"));
    }

    @Test
    void knowsFilesByTheirColumnsAndLeavesAPlanBesideThemAlone() {
        Shop shop = folder(
                "export/Operations.CSV", "order,operation,M1,M2\nJ1,O1,5,6",
                "export/fixtures.csv", "order,operation,M1,M2\nJ1,O1,1,2",
                "export/week 12.csv", "Order No.,Due date,Scrapped\nJ1,90,no",
                "export/plan.csv", "order,operation,machine,start\nJ1,O1,M1,0",
                "__MACOSX/export/._Operations.CSV", "\0\5");
        assertThat(shop.orders().get(0).due()).hasValue(5400);
        assertThat(shop.orders().get(0).operations().get(0).modes())
                .extracting(Mode::fixture)
                .containsExactly(60L, 120L);
    }

    @Test
    void readsTheExamples() {
        Shop shop = FORMATS.readShop(EXAMPLES.resolve("csv"));
        assertThat(shop.availability("Booth 2").working(0, 3 * 24 * 3600)).isEqualTo((2 * 8 * 60 - 150) * 60);
        assertThat(shop.changeoverTable().time("Booth 1", "red", "white")).isEqualTo(35 * 60);
        assertThat(FORMATS.readShop(EXAMPLES.resolve("machine-columns.csv")).orders())
                .extracting(order -> order.operations().size())
                .containsExactly(2, 3, 2);
    }
}
