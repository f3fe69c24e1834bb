package dev.replan.formats;

import static dev.replan.formats.Samples.FORMATS;
import static dev.replan.formats.Samples.bytes;
import static dev.replan.formats.Samples.fault;
import static dev.replan.formats.Samples.firstMode;
import static dev.replan.formats.Samples.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.replan.model.shop.Shop;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookShopTest {
    /** A workbook with one operation on a sheet of no special name, and a column for a test to fill. */
    private static byte[] workbook(String column, Consumer<Worksheet> fill) {
        return bytes(out -> {
            Workbook workbook = new Workbook(out, "Test", "1.0");
            workbook.newWorksheet("Cover").value(0, 0, "Week 12");
            Worksheet settings = workbook.newWorksheet("Settings");
            settings.value(0, 0, "Start");
            settings.value(0, 1, LocalDateTime.of(2027, 3, 24, 6, 0));
            settings.style(0, 1).format("dd.mm.yyyy hh:mm").set();
            Worksheet sheet = workbook.newWorksheet("Tabelle1");
            List<String> header = List.of("Order", "Operation", "Machine", "Unit time", column);
            IntStream.range(0, header.size()).forEach(index -> sheet.value(2, index + 1, header.get(index)));
            sheet.value(3, 1, 4711);
            sheet.value(3, 2, 10);
            sheet.value(3, 3, "M1");
            sheet.value(3, 4, 1.234);
            fill.accept(sheet);
            workbook.finish();
        });
    }

    private static Shop read(String column, double value, String format) {
        return FORMATS.readShop("shop.xlsx", workbook(column, sheet -> {
            sheet.value(3, 5, value);
            sheet.style(3, 5).format(format).set();
        }));
    }

    /** Reads a workbook whose cell F4 is replaced, to get cells that only a spreadsheet writes. */
    private static Shop readWithCell(String cell) throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipFile zip = ZipFile.builder()
                .setByteArray(workbook("time", sheet -> sheet.value(3, 5, 1)))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String xml = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
                parts.put(
                        entry.getName(),
                        xml.replaceFirst("<c r=\"F4\".*?</c>", cell.replace('\'', '"'))
                                .getBytes(UTF_8));
            }
        }
        return FORMATS.readShop("shop.xlsx", zip(parts));
    }

    @Test
    void readsNumbersAsTheyAreShown() {
        assertThat(read("due", 46_471.5, "m/d/yy h:mm").orders().get(0).due()).hasValue(30 * 3600);
        assertThat(read("due", 90, "0 \"days or minutes\"").orders().get(0).due())
                .hasValue(5400);
        assertThat(firstMode(read("time", 1.0625, "[h]:mm")).time()).isEqualTo(25.5 * 3600);
        assertThat(firstMode(read("time", 2, "#,##0.00;[Red]-#,##0.00")).time()).isEqualTo(120);
        Shop scrap = read("scrap rate", 0.02, "0%");
        assertThat(scrap.order("4711")
                        .orElseThrow()
                        .operation("10")
                        .orElseThrow()
                        .scrapRate())
                .isEqualTo(0.02);
        assertThat(firstMode(scrap).unitTime()).isEqualTo(1.234 * 60);
    }

    @Test
    void takesTheResultOfAFormula() throws IOException {
        assertThat(firstMode(readWithCell("<c r='F4'><f>2*3</f><v>6</v></c>")).time())
                .isEqualTo(360);
        assertThat(firstMode(readWithCell("<c r='F4' t='str'><f>T(1)</f><v></v></c>"))
                        .time())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c r='F4'><f>2*3</f></c>                     | no result yet
            <c r='F4'><f>2*3</f><v></v></c>              | no result yet
            <c r='F4' t='e'><f>1/0</f><v>#DIV/0!</v></c> | "#DIV/0!" is a spreadsheet error
            <c r='F4' t='e'><v>#N/A</v></c>              | "#N/A" is a spreadsheet error
            """)
    void namesTheSheetRowAndColumnOfABadCell(String cell, String message) {
        assertThatThrownBy(() -> readWithCell(cell))
                .hasMessageStartingWith("shop.xlsx: sheet Tabelle1, row 4, column F (time)")
                .hasMessageContaining(message);
    }

    @Test
    void explainsFilesThatAreNoWorkbooks() {
        byte[] whole = workbook("due", sheet -> {});
        assertThat(fault(() -> FORMATS.readShop("a.xlsx", Arrays.copyOf(whole, whole.length / 2))))
                .contains("damaged");
        assertThat(fault(() -> FORMATS.readShop("a.xls", new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0})))
                .contains("save it as .xlsx");
        assertThat(fault(() -> FORMATS.readShop("a.ods", zip(Map.of("content.xml", new byte[1])))))
                .contains("save it as .xlsx");
        assertThatThrownBy(() -> readWithCell("<c r='F4' t='d'><v>2027-03-24</v></c>"))
                .hasMessageContaining("Strict Open XML");
        assertThatThrownBy(() -> readWithCell("<c r='ZZZZZZ4'><v>1</v></c>")).hasMessageContaining("damaged");
    }
}
