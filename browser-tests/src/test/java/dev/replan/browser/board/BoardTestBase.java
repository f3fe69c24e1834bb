package dev.replan.browser.board;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.replan.browser.support.Board;
import dev.replan.browser.support.Chromium;
import dev.replan.browser.support.Client;
import dev.replan.browser.support.Service;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A shop of its own on the shared service, open on the board. No test may leave an error in the console. */
abstract class BoardTestBase {
    Service service;
    Client admin;
    String shop;
    Board board;

    @BeforeEach
    void openShop() throws IOException {
        Chromium.shared();
        service = Service.shared();
        admin = service.admin();
        shop = admin.newShop();
        board = Board.signedIn(service.address(), user(), shop);
    }

    @AfterEach
    void consoleIsClean() {
        if (board != null) {
            assertThat(board.errors()).isEmpty();
        }
    }

    Client user() {
        return admin;
    }

    /** An operation's rows in the plan in force. */
    List<JsonNode> rows(String order, String operation) {
        return admin.get(shop + "/timeline")
                .path("operations")
                .valueStream()
                .filter(row -> row.path("order").asText().equals(order)
                        && row.path("operation").asText().equals(operation))
                .toList();
    }

    List<String> eventTypes() {
        return admin.get(shop + "/events")
                .path("events")
                .valueStream()
                .map(event -> event.path("type").asText())
                .toList();
    }
}
