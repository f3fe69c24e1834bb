package dev.replan.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.replan.model.InputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HttpApiTest {
    private final Deque<Integer> statuses = new ArrayDeque<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private HttpApi api;

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI() + " "
                    + exchange.getRequestHeaders().getFirst("Authorization") + " "
                    + new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
            byte[] body = "{\"detail\": \"The token is not known\"}".getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(statuses.remove(), body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        api = new HttpApi(URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/"), "secret");
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    @Test
    void sendsTheSameEventsAgainWhenTheStoreIsAway() throws InterruptedException {
        statuses.addAll(List.of(503, 202));

        api.call("POST", "/shops/a/events", "[1]");

        assertThat(requests).hasSize(2).containsOnly("/api/v1/shops/a/events Bearer secret [1]");
    }

    @Test
    void passesOnTheReasonOfARefusal() {
        statuses.add(401);

        assertThatThrownBy(() -> api.json("/shops"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("401", "The token is not known")
                .hasMessageNotContaining("secret");
    }
}
