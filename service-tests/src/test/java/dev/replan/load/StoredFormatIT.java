package dev.replan.load;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What a release stored must open whole in every later one. The backup holds the example plant after its events, a
 * reported start and a pin. It is never written again: a new format gets a file of its own.
 */
class StoredFormatIT {
    private static final Path FORMAT_1 = Server.root().resolve("service-tests/src/test/resources/format-1.backup");

    @TempDir
    Path folder;

    @Test
    void theFirstFormatOpensWholeAndGoesOn() throws Exception {
        String data = folder.resolve("data").toString();
        assertThat(Server.run(folder, "restore", "--data", data, FORMAT_1.toString())
                        .output())
                .contains("Restored 1 shop");

        try (Server server = Rig.serve(folder)) {
            Client client = server.client();
            JsonNode before = client.read("/shops/cell/plan");
            assertThat(client.eventIds("cell")).containsExactly("e1", "e2", "e3", "e4", "started", "pin");
            assertThat(client.read("/shops/cell/policy").path("threshold").asDouble())
                    .isEqualTo(1.8);
            assertThat(client.read("/shops/cell/revisions").toString()).contains("machine.failed");
            assertThat(client.read("/shops/cell/timeline").findValues("pinned")).hasSize(1);
            assertThat(before.path("plan").findValues("reported")).hasSize(1);
            assertThat(Rig.plannedOrders(server)).contains("G-17", "R-1");

            Rig.post(server, "{\"id\": \"later\", \"at\": 1500, \"type\": \"system.tick\"}")
                    .require(202);
            Rig.soon()
                    .until(() ->
                            client.read("/shops/cell/plan").path("revision").asLong()
                                    > before.path("revision").asLong());
            assertThat(Rig.plannedOrders(server)).contains("G-17", "R-1");
        }
    }
}
