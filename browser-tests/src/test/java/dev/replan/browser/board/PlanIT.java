package dev.replan.browser.board;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.replan.browser.support.Board;
import dev.replan.browser.support.Client;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class PlanIT extends BoardTestBase {
    @Test
    void showsPlantTimeToABrowserInAnotherZone() {
        assertThat(board.browser().executeScript("return Intl.DateTimeFormat().resolvedOptions().timeZone"))
                .isEqualTo("America/New_York");

        board.showsIn("header", "Mon 22 Mar 06:00", "Asia/Shanghai");
        board.click("Dispatch list");
        board.shows("J2 cut 1 – Mon 22 Mar 06:00 Mon 22 Mar 07:00 late");
    }

    @Test
    void keepsPlantTimeAcrossDaylightSaving() {
        admin.call("PUT", "/shops/berlin?iterations=10", """
                {'start': '2027-03-27T22:00', 'timeZone': 'Europe/Berlin', 'timeUnit': 'hour', 'machines': [{'id': 'M'}],
                 'orders': [{'id': 'J', 'operations': [{'id': 'O', 'modes': [{'machine': 'M', 'time': 7}]}]}]}
                """).expect(201);

        Board.signedIn(service.address(), admin, "berlin").shows("All done Sun 28 Mar 06:00");
    }

    @Test
    void aSelectedOrderShowsItsRouteAndWhyItIsLate() {
        board.chart().click("Lathe", 100);

        board.showsIn(".panel", "J2", "Late by 50 min", "No other order holds it up", "Why it is late");
        board.showsIn(".route", "cut on Saw", "turn on Lathe");
        board.showsIn(".chain", "J2 · turn on Lathe waits for the step before it", "J2 · cut on Saw");
    }

    @Test
    void workCutByAFailureIsNotShownAsFinished() {
        admin.call(
                        "POST",
                        shop + "/events",
                        "{'id': 'f', 'at': 30, 'type': 'machine.failed', 'machine': 'Mill', 'until': 50}")
                .expect(202);

        board.type("[type=search]", "J3" + Keys.ENTER);

        board.showsIn(".route", "face on Mill Cut short");
        assertThat(board.text(".route")).doesNotContain("Finished");
    }

    @Test
    void whereProgressIsReportedOverdueWorkIsStillRunning() {
        String reported = new String(Client.cell(), UTF_8).replaceFirst("\\{", "{'progress': 'reported',");
        admin.call("PUT", "/shops/reported?iterations=2000", reported).expect(201);
        admin.call("POST", "/shops/reported/events", """
                [{'id': 's', 'at': 0, 'type': 'task.started', 'orderId': 'J2', 'operationId': 'cut', 'machine': 'Saw'},
                 {'id': 't', 'at': 200, 'type': 'system.tick'}]
                """).expect(202);

        board = Board.signedIn(service.address(), admin, "reported");
        board.showsIn("header", "09:20");
        board.type("[type=search]", "J2" + Keys.ENTER);

        board.showsIn(".route", "cut on Saw Begun");
    }

    @Test
    void searchNarrowsTheOrdersAndSelectsAMatch() {
        board.click("By order");
        board.type("[type=search]", "j3" + Keys.ENTER);

        board.showsIn(".panel h2", "J3");
        assertThat(board.chart().drawn()).isEqualTo(1);
    }

    @Test
    void aFailureMovesWorkAndARepairIsReported() {
        board.click("Report failure");
        board.choose("dialog select", "Mill");
        board.click("Report failure");

        board.shows("Blocked 1 operation");
        assertThat(rows("J1", "finish").get(0).path("machine").asText()).isEqualTo("Lathe");
        board.click("Machines");
        board.showsIn("article[aria-label=Mill]", "Failed", "No estimate");
        board.click("Report repair");
        Board.eventually(
                () -> assertThat(board.text("article[aria-label=Mill]")).doesNotContain("Failed"));
        board.click("History");
        board.showsIn(".revisions", "Machine failed: Mill", "Machine repaired: Mill", "First plan");
    }

    @Test
    void theEstimateOfAFailureIsReadInPlantTime() {
        board.click("Report failure");
        board.choose("dialog select", "Saw");
        board.setDate("dialog [name=until]", "2027-03-22T07:30");
        board.click("Report failure");

        Board.eventually(
                () -> assertThat(rows("J2", "cut").get(0).path("start").asInt()).isEqualTo(90));
        board.click("History");
        board.clickOn(".revisions li:nth-last-child(2) button");
        board.showsIn(".revision", "Difference from revision 0", "J2 · cut", "1 h 30 min later");
    }

    @Test
    void draggingPinsAnOperationAndUndoLiftsThePin() {
        board.chart().drag("Mill", 160, "Lathe", 190);

        board.shows("J1 · finish is pinned to Lathe");
        JsonNode pinned = rows("J1", "finish").get(0);
        assertThat(pinned.path("machine").asText()).isEqualTo("Lathe");
        assertThat(pinned.path("start").asInt()).isBetween(158, 162);
        assertThat(pinned.path("pinned").asBoolean()).isTrue();
        board.click("Undo");
        board.shows("free to move again");
        assertThat(rows("J1", "finish").get(0).has("pinned")).isFalse();
    }

    @Test
    void anImpossibleDropIsRefusedWithTheReason() {
        board.chart().drag("Mill", 160, "Saw", 160);

        board.showsIn(".notice", "Not pinned", "Saw");
        assertThat(eventTypes()).isEmpty();
    }

    @Test
    void theKeyboardSelectsAndPins() {
        board.chart().press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, "p");

        board.showsIn("dialog", "Pin J1 · cut");
        board.setDate("dialog [name=start]", "2027-03-22T09:00");
        board.click("Pin");
        Board.eventually(
                () -> assertThat(rows("J1", "cut").get(0).path("start").asInt()).isEqualTo(180));
    }

    @Test
    void anOrderNamedLikeMarkupStaysText() {
        String name = "<img src=x onerror=window.ran=true>";
        admin.call(
                        "POST",
                        shop + "/events",
                        "{'id': 'e', 'at': 0, 'type': 'order.arrived', 'order': {'id': '" + name
                                + "', 'operations': [{'id': 'O', 'modes': [{'machine': 'Saw', 'time': 30}]}]}}")
                .expect(202);

        board.shows("of 4");
        board.type("[type=search]", "<img" + Keys.ENTER);
        board.showsIn(".panel h2", name);
        for (String view : List.of("Machines", "Dispatch list", "History")) {
            board.click(view);
            board.showsIn("h1", view);
            board.showsIn("main", name);
            assertThat(board.count("main img")).isZero();
        }
        assertThat(board.browser().executeScript("return window.ran")).isNull();
    }

    @Test
    void theContentSecurityPolicyForbidsWritingMarkup() {
        Object outcome = board.browser()
                .executeScript("try { document.body.innerHTML = '<b>'; } catch (refused) { return refused.name; }");

        assertThat(outcome).isEqualTo("TypeError");
        assertThat(board.errors()).anyMatch(message -> message.contains("TrustedHTML"));
    }
}
