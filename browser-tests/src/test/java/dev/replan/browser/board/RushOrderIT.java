package dev.replan.browser.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.browser.support.Board;
import dev.replan.browser.support.Client;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class RushOrderIT extends BoardTestBase {
    @Override
    Client user() {
        return admin.as("operator");
    }

    @Test
    void anOrderIsEnteredQuotedAndCommitted() {
        board.click("Rush order");
        board.choose(".modes select", "Mill");
        board.type("[aria-label=Time]", "45");
        board.click("Get a quote");

        board.shows("Quote for RUSH-1", "Impact σ");
        board.showsIn("[aria-label=Right-shift]", "Promised for Mon 22 Mar 06:45", "Becomes late", "J3");
        board.click("Operations that move");
        board.showsIn("[aria-label=Right-shift] details", "J3 · face", "45 min later");
        assertThat(eventTypes()).isEmpty();

        board.click("Commit full reschedule");
        board.showsIn(".panel", "RUSH-1", "Urgent", "Ends Mon 22 Mar 06:45");
        assertThat(eventTypes()).containsExactly("order.arrived");
    }

    @Test
    void aCopiedOrderIsQuotedAgainWhenTheFloorHasChanged() {
        board.chart().click("Lathe", 100);
        board.click("Copy as a rush order");
        board.click("Get a quote");
        board.showsIn("[aria-label=Right-shift]", "Promised for Mon 22 Mar 08:30");

        admin.call(
                        "POST",
                        shop + "/events",
                        "{'id': 'f', 'at': 0, 'type': 'machine.failed', 'machine': 'Saw', 'until': 60}")
                .expect(202);
        board.click("Commit right-shift");

        board.shows("The floor has changed");
        board.showsIn("[aria-label=Right-shift]", "Promised for Mon 22 Mar 09:30");
        assertThat(eventTypes()).containsExactly("machine.failed");
        board.click("Commit right-shift");
        board.shows("RUSH-1 is committed and promised for Mon 22 Mar 09:30");
        assertThat(rows("RUSH-1", "turn").get(0).path("end").asInt()).isEqualTo(210);
    }

    @Test
    void aRefusedOrderKeepsWhatWasTyped() {
        board.click("Rush order");
        board.type("[name=source]", "J3" + Keys.ENTER);
        Board.eventually(() ->
                assertThat(board.count(".modes option[value=Mill]:checked")).isOne());
        board.type("[name=id]", "J1");
        board.click("Get a quote");

        board.showsIn(".problem", "J1");
        assertThat(board.count(".modes option[value=Mill]:checked")).isOne();
    }
}
