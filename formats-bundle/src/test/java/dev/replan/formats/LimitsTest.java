package dev.replan.formats;

import static dev.replan.formats.Samples.FORMATS;
import static dev.replan.formats.Samples.csv;
import static dev.replan.formats.Samples.fault;
import static dev.replan.formats.Samples.faults;
import static dev.replan.formats.Samples.shop;
import static dev.replan.formats.Samples.zip;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.formats.input.FileLimits;
import dev.replan.model.shop.Shop;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs in the 512 MB heap that the pom gives these tests. */
class LimitsTest {
    private static String orders(int count) {
        String route = IntStream.rangeClosed(1, 10)
                .mapToObj(step -> "{'id':'O" + step + "','modes':[{'machine':'M1','time':5}]}")
                .collect(Collectors.joining(","));
        return IntStream.range(0, count)
                .mapToObj(order -> "{'id':'J" + order + "','operations':[" + route + "]}")
                .collect(Collectors.joining(",", "{'machines':[{'id':'M1'}],'orders':[", "]}"));
    }

    @Test
    void readsTwoHundredThousandOperationsAndRefusesMoreThanTheLimit(@TempDir Path folder) {
        Shop shop = shop(orders(20_000));
        assertThat(shop.orders()).hasSize(20_000);
        FORMATS.writeShop(shop, folder);
        assertThat(FORMATS.readShop(folder).orders().equals(shop.orders())).isTrue();
        assertThat(fault(() -> shop(orders(25_001)))).contains("limit of 250000 operations");
    }

    @Test
    void refusesDeepLongAndHugeFiles(@TempDir Path folder) throws IOException {
        assertThat(fault(() -> shop("{'orders':" + "[".repeat(100_000)))).contains("limit of 32 levels");
        assertThat(fault(() -> shop("{'name':'" + "n".repeat(1_000_000) + "'}")))
                .contains("limit of 32767 characters");
        assertThat(fault(() -> shop("{'machines':[" + "0,".repeat(3_000_000) + "]}")))
                .contains("limit of 3000000 values");
        Path huge = folder.resolve("huge.json");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(FileLimits.FILE_BYTES + 1L);
        }
        assertThat(fault(() -> FORMATS.readShop(huge))).contains("limit of 128 MB");
    }

    @ParameterizedTest
    @CsvSource({"xl/worksheets/sheet1.xml, one of its rows", "xl/sharedStrings.xml, one of its parts"})
    void refusesAWorkbookThatUnpacksToTooMuch(String part, String what) {
        byte[] packed = zip(Map.of("xl/workbook.xml", new byte[1], part, new byte[40 * FileLimits.MEGABYTE]));
        assertThat(fault(() -> FORMATS.readShop("shop.xlsx", packed)))
                .contains(what + " unpacks to more than the limit");
    }

    @Test
    void refusesPackedCsvFilesThatAreTooLarge() {
        byte[] packed = zip(Map.of("operations.csv", new byte[FileLimits.TABLE_BYTES + 1]));
        assertThat(fault(() -> FORMATS.readShop("shop.zip", packed))).contains("limit of 64 MB");
    }

    @Test
    void stopsListingFaultsAtSomePoint() {
        List<String> faults = faults(() -> csv("order,operation,machine,time\n" + "J1,O1,M1,soon\n".repeat(5000)));
        assertThat(faults).hasSize(FileLimits.FAULTS + 1).last().asString().contains("reading stopped");
    }
}
