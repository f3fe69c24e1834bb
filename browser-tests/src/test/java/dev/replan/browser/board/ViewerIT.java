package dev.replan.browser.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.browser.support.Client;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class ViewerIT extends BoardTestBase {
    @Override
    Client user() {
        return admin.as("viewer");
    }

    @Test
    void aViewerCannotChangeAnything() {
        board.chart().drag("Mill", 160, "Lathe", 190);
        board.chart().press(Keys.ARROW_RIGHT, "p");
        board.showsIn(".panel", "Route", "Why it is late");
        assertThat(board.text("body")).doesNotContain("Rush order", "Report failure", "Pin…", "Copy as");
        assertThat(board.count("dialog")).isZero();

        board.click("Machines");
        board.shows("queued");
        assertThat(board.text("body")).doesNotContain("Report");

        board.click("Strategies");
        board.shows("Only an administrator can change the policy", "Threshold");
        assertThat(board.count("main :is(input, select, button):enabled")).isZero();
        assertThat(eventTypes()).isEmpty();
    }
}
