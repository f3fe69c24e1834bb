package dev.replan.browser.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.browser.support.Board;
import dev.replan.browser.support.Chromium;
import dev.replan.browser.support.Client;
import dev.replan.browser.support.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A service with no data and no token set, from its first start to a restart under an open board. */
class FirstRunIT {
    @TempDir
    Path data;

    @TempDir
    Path files;

    @Test
    void signInUploadAndCatchUpAfterARestart() throws IOException {
        Chromium.shared();
        Board board;
        Client admin;
        String port;
        try (Service service = new Service(data, "")) {
            Matcher printed = Pattern.compile("rp_\\w+").matcher(service.output());
            assertThat(printed.find()).isTrue();
            admin = new Client(service.address(), printed.group());
            port = Integer.toString(service.address().getPort());
            board = new Board(service.address(), "");

            board.signIn("a-wrong-token");
            board.showsIn(".problem", "This token is not known");
            board.signIn(admin.token());
            uploadAFaultyWorkbookAndThenAGoodOne(board, admin);
            loadTheDemo(board);
        }

        board.shows("Connection lost", "revision 0");
        // The plan changes while the board cannot hear of it.
        try (Service elsewhere = new Service(data, "")) {
            new Client(elsewhere.address(), admin.token())
                    .call(
                            "POST",
                            "/shops/demo/events",
                            "{'id': 'c', 'at': 0, 'type': 'order.cancelled', 'orderId': 'J1'}")
                    .expect(202);
        }
        try (Service again = new Service(data, "", "--port", port)) {
            board.shows("● Live", "0 of 8");
            assertThat(board.text("body")).doesNotContain("Connection lost");
            assertThat(again.output()).doesNotContain("rp_");
        }
        assertThat(board.errors()).isEmpty();
    }

    private void uploadAFaultyWorkbookAndThenAGoodOne(Board board, Client admin) throws IOException {
        byte[] template = admin.send("GET", "/template", new byte[0]).response().body();

        board.upload(Files.write(files.resolve("faulty.xlsx"), Workbooks.withUnreadableNumbers(template)));
        board.showsIn(".problem", "things need correcting", "row 2", "soon");
        assertThat(admin.get("/shops").path("shops")).isEmpty();

        board.upload(Files.write(files.resolve("Cell 4.xlsx"), template));
        board.shows("cell-4", "Revision 0");
        assertThat(board.chart().drawn()).isPositive();
    }

    private static void loadTheDemo(Board board) {
        board.clickOn("[popovertarget=account]");
        board.click("Add a shop");
        board.click("Load the demo");
        board.shows("0 of 9", "● Live");
    }
}
