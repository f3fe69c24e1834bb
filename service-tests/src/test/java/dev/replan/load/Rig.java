package dev.replan.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.awaitility.core.ConditionFactory;

/** A small shop and the steps that the process tests share. */
final class Rig {
    static final Duration PATIENCE = Duration.ofMinutes(2);
    static final boolean LONG = Boolean.getBoolean("replan.long");
    static final String SHOP = """
            {"machines": [{"id": "M1"}, {"id": "M2"}, {"id": "Saw #1/a"}],
             "orders": [{"id": "J1", "operations": [{"id": "O1", "modes": [{"machine": "M1", "time": 30}]},
                                                    {"id": "O2", "modes": [{"machine": "M2", "time": 30}]}]}]}
            """;

    private Rig() {}

    static Server serve(Path folder, String... options) throws IOException, InterruptedException {
        List<String> all = new ArrayList<>(List.of("--time", "20ms", "--threads", "1"));
        all.addAll(List.of(options));
        return Server.start(folder, "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC", all);
    }

    static void createShop(Server server) throws IOException {
        server.client().send("PUT", "/shops/cell", SHOP).require(201);
    }

    static Client.Reply post(Server server, String event) throws IOException {
        return server.client().send("POST", "/shops/cell/events", event);
    }

    /** An order that has the same id as its event. */
    static String arrival(String id) {
        return """
                {"id": "%1$s", "at": 1, "type": "order.arrived",
                 "order": {"id": "%1$s", "operations": [{"id": "O1", "modes": [{"machine": "M2", "time": 2}]}]}}
                """.formatted(id);
    }

    static String status(String id) {
        return """
                {"id": "%s", "at": 1, "type": "machine.status", "machine": "M1", "on": true, "state": "processing"}
                """.formatted(id);
    }

    /** Returns the order of each row of the plan in force. */
    static List<String> plannedOrders(Server server) throws IOException {
        return server.client()
                .read("/shops/cell/plan")
                .path("plan")
                .path("operations")
                .findValuesAsText("order");
    }

    /** The system then fails the service's writes, as it does on a full disk, and that needs no privilege. */
    static void limitFileSize(Server server, String bytes) throws Exception {
        Process prlimit =
                new ProcessBuilder("prlimit", "--pid", Long.toString(server.pid()), "--fsize=" + bytes + ":").start();
        assertThat(prlimit.waitFor()).isZero();
    }

    static ConditionFactory soon() {
        return await().atMost(PATIENCE).pollInterval(Duration.ofMillis(50)).ignoreExceptions();
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
