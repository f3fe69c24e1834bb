package dev.replan.formats;

import static dev.replan.formats.Samples.FORMATS;
import static dev.replan.formats.Samples.fault;
import static dev.replan.formats.Samples.shop;
import static dev.replan.formats.Samples.text;
import static dev.replan.formats.Samples.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.format.Report;
import dev.replan.model.plan.Blocked;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Shop;
import dev.replan.testkit.Shops;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TimeZone;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;

class PlanOutputTest {
    private static final String FORMULA = "=SUM(A1)";
    private static final Shop SHOP = shop("""
            {'start':'2027-03-24T16:00','timeZone':'Asia/Shanghai','machines':[{'id':'a/b'},{'id':'A:B'},{'id':'Plan'}],
             'orders':[{'id':'=SUM(A1)','due':20,'operations':[
               {'id':'@O1','modes':[{'machine':'a/b','time':30}]},{'id':'O2','modes':[{'machine':'A:B','time':5}]}]}]}
            """);
    private static final Report REPORT = Report.of(
            Snapshot.of(SHOP),
            new Plan(
                    List.of(Shops.row(FORMULA, "@O1", "a/b", 0, 30)),
                    List.of(new Blocked(new TaskKey(FORMULA, "O2"), OptionalDouble.empty(), "A:B has failed"))));

    @Test
    void csvKeepsFormulasAsTextAndListsBlockedWork() {
        assertThat(text("csv", REPORT).lines())
                .containsExactly(
                        "order,operation,lot,quantity,machine,setupStart,start,end,share,setupStartAt,startAt,endAt,blocked",
                        "'=SUM(A1),'@O1,,1,a/b,0,0,30,1,2027-03-24T16:00:00+08:00,2027-03-24T16:00:00+08:00,2027-03-24T16:30:00+08:00,",
                        "'=SUM(A1),O2,,1,,,,,,,,,A:B has failed");
    }

    @Test
    void theWorkbookHasADispatchListForEachMachineAndNoFormula() throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(written("xlsx", REPORT)))) {
            assertThat(workbook.getSheets().map(Sheet::getName))
                    .containsExactly("Plan", "Orders", "Summary", "Blocked", "a_b", "A_B (2)", "Plan (2)");
            Row row = workbook.findSheet("a_b").orElseThrow().read().get(1);
            assertThat(row.getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(row.getCellText(0)).isEqualTo(FORMULA);
            assertThat(row.getCell(7).asDate()).isEqualTo(LocalDateTime.of(2027, 3, 24, 16, 30));
        }
    }

    @Test
    void formulaLikeIdsSurviveAShopsTables(@TempDir Path folder) {
        for (String name : List.of("shop.xlsx", "shop")) {
            FORMATS.writeShop(SHOP, folder.resolve(name));
            assertThat(FORMATS.readShop(folder.resolve(name)).orders()).isEqualTo(SHOP.orders());
        }
    }

    @Test
    @ResourceLock(Resources.TIME_ZONE)
    void everyFormatShowsPlantTimeWhereverItIsWritten() {
        TimeZone before = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
        try {
            assertThat(text("json", REPORT)).contains("\"startAt\": \"2027-03-24T16:00:00+08:00\"");
            assertThat(text("csv", REPORT)).contains("2027-03-24T16:30:00+08:00");
            assertThat(text("svg", REPORT))
                    .contains(">16:00<", "2027-03-24 16:00 to 2027-03-24 16:30", "Asia/Shanghai");
            assertThat(text("html", REPORT)).contains(">16:00<", "Asia/Shanghai");
        } finally {
            TimeZone.setDefault(before);
        }
    }

    @Test
    void theExtensionChoosesTheFormat(@TempDir Path folder) {
        FORMATS.write(REPORT, folder.resolve("new/Plan.CSV"));
        assertThat(folder.resolve("new/Plan.CSV")).hasBinaryContent(written("csv", REPORT));
        assertThat(fault(() -> FORMATS.planFormat("plan.pdf"))).contains("plan.pdf", ".json, .csv, .xlsx, .svg, .html");
    }
}
