package dev.replan.formats;

import static dev.replan.formats.Samples.PLANT;
import static dev.replan.formats.Samples.text;
import static dev.replan.formats.Samples.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.format.PlanView;
import dev.replan.api.format.Report;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.Window;
import dev.replan.testkit.Shops;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class ChartTest {
    private static final String HOSTILE = "<img src=x onerror=\"alert(1)\">&\u0001";

    private static String query(Report report, String path) throws Exception {
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(written("svg", report)));
        return XPathFactory.newInstance().newXPath().evaluate(path, svg);
    }

    @Test
    void showsSetUpsBegunAndUrgentWorkClosedTimeFailuresAndNow() throws Exception {
        Shop shop = Shops.shop(
                        2,
                        Shops.order("J1", Shops.operation("O1", Shops.mode("M1", 30))),
                        Shops.urgent("E1", Shops.operation("O1", Shops.mode("M1", 60, 10))))
                .toBuilder()
                .machines(List.of(
                        Machine.builder("M1").build(),
                        Machine.builder("M2").down(List.of(new Window(0, 600))).build()))
                .build();
        Plan before = Shops.plan(Shops.row("J1", "O1", "M1", 0, 30));
        Plan after = Shops.plan(before.rows().get(0), Shops.row("E1", "O1", "M1", 30, 40, 100));
        Snapshot now = Shops.following(shop, before, 30)
                .outages(Map.of("M2", List.of(new Window(1800, Availability.NEVER))))
                .build();
        Report report = Report.builder("Rush")
                .section("", "", List.of(new PlanView("Before", now, before), new PlanView("After", now, after)))
                .build();
        for (String kind : List.of("work begun", "work urgent", "setup", "closed", "failed", "now")) {
            assertThat(query(report, "count(/svg/svg[2]//*[@class='" + kind + "'])"))
                    .as(kind)
                    .isEqualTo("1");
        }
        assertThat(query(report, "/svg/svg[2]//*[@class='now']/@x1"))
                .isEqualTo(query(report, "/svg/svg[2]//*[@class='setup']/@x"));
        assertThat(query(report, "/svg/svg[1]/@y")).isEqualTo(query(report, "/svg/svg[2]/@y"));
        assertThat(query(report, "/svg/svg[1]//*[@class='now']/@x1"))
                .isEqualTo(query(report, "/svg/svg[2]//*[@class='now']/@x1"));
        assertThat(text("html", report))
                .contains("charts beside", "E1 ends at 100 min")
                .doesNotContain("<script", "http:", "https:");
    }

    @Test
    void usersTextStaysText() throws Exception {
        Shop shop = Shops.shop(1, Shops.urgent(HOSTILE, Shops.operation(HOSTILE, Shops.mode("M1", 5))));
        PlanView view = new PlanView(HOSTILE, Snapshot.of(shop), Shops.plan(Shops.row(HOSTILE, HOSTILE, "M1", 0, 5)));
        Report report =
                Report.builder(HOSTILE).section(HOSTILE, HOSTILE, List.of(view)).build();
        assertThat(text("html", report)).doesNotContain("<img", "\"alert").contains("&lt;img");
        assertThat(query(report, "/svg/title")).startsWith("<img src=x");
    }

    @Test
    void shortensDaysOffAndKeepsTheirDatesOutOfTheAxis() throws Exception {
        Shop staffed =
                PLANT.toBuilder().machines(PLANT.machines().subList(0, 2)).build();
        Report report =
                Report.of(Snapshot.of(staffed), Shops.plan(Shops.row("S-8", "cut", "Saw", 39 * 60, 6 * 24 * 60)));
        assertThat(text("svg", report))
                .contains("days off shortened", "Thu 25 Mar", "Tue 30 Mar")
                .doesNotContain("Sat 27 Mar");
        assertThat(Double.parseDouble(query(report, "//*[@class='work']/rect/@width")))
                .isLessThan(400);
    }

    @Test
    void drawsAShopWithNothingToDo() throws Exception {
        assertThat(query(Report.of(Snapshot.of(PLANT.withOrders(List.of())), Plan.EMPTY), "count(//*[@class='now'])"))
                .isEqualTo("1");
    }

    @Test
    void staysSmallOnAHundredThousandOperations() {
        Random random = new Random(1);
        List<Assignment> rows = new ArrayList<>();
        for (int index = 0; index < 100_000; index++) {
            long start = index / 100 * 100L;
            rows.add(Shops.row(
                    "J" + index % 1000,
                    "O" + index / 1000,
                    "M" + (index % 100 + 1),
                    start,
                    start + random.nextInt(100)));
        }
        String html = text("html", Report.of(Snapshot.of(Shops.shop(100)), new Plan(rows, List.of())));
        assertThat(html.length()).isLessThan(2_000_000);
        assertThat(html.split("class=\"work\"")).hasSize(101);
    }
}
