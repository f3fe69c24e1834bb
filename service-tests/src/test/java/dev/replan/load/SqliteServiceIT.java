package dev.replan.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SqliteServiceIT {
    @TempDir
    Path folder;

    @Test
    void killsLoseAndDoubleNoAcknowledgedEvent() throws Exception {
        Kills.loseAndDoubleNothing(folder);
    }

    @Test
    void aSecondProcessOnTheFolderIsRefused() throws Exception {
        try (Server server = Rig.serve(folder)) {
            Server.Outcome second =
                    Server.run(folder, "serve", "--data", folder.resolve("data").toString(), "--port", "0");
            assertThat(second.status()).isEqualTo(2);
            assertThat(second.output()).contains("in use by another").doesNotContain("\tat ");
            Rig.createShop(server);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aDiskThatTakesNoMoreGives503UntilThereIsRoom() throws Exception {
        try (Server server = Rig.serve(folder)) {
            Rig.createShop(server);
            try (Senders senders = new Senders(server)) {
                senders.awaitMore(30);
                Rig.limitFileSize(server, "4096");
                Rig.soon().until(() -> server.client().get("/health").status() == 503);
                assertThat(Rig.post(server, Rig.status("refused")).status()).isEqualTo(503);
                assertThat(Rig.plannedOrders(server)).contains("J1");

                Rig.limitFileSize(server, "unlimited");
                senders.awaitMore(30);
                senders.finishAndCheck();
                assertThat(server.client().get("/health").status()).isEqualTo(200);
            }
        }
    }

    @Test
    void aSettingsFileChangesThePolicyLiveAndTheLaterChangeSurvivesARestart() throws Exception {
        Path file = folder.resolve("data/etc/dev.replan.policy-cell-4.cfg");
        try (Server server = Rig.serve(folder)) {
            server.client().send("PUT", "/shops/cell-4", Rig.SHOP).require(201);
            Files.writeString(file, "threshold = 2.5\nstrategy = rule:edd\n");
            Rig.soon().until(() -> setting(server, "strategy").equals("rule:edd"));
            server.client()
                    .send("PUT", "/shops/cell-4/policy", "{\"threshold\": 3}")
                    .require(200);

            Files.writeString(file, "threshold = 2.5\nstrategy = rule:nonsense\n");
            Rig.soon().until(() -> server.client().get("/health").body().contains("degraded"));
            assertThat(setting(server, "strategy")).isEqualTo("rule:edd");
        }
        Files.writeString(file, "threshold = 2.5\nstrategy = rule:spt\n");
        try (Server server = Rig.serve(folder)) {
            Rig.soon().until(() -> setting(server, "strategy").equals("rule:spt"));
            assertThat(setting(server, "threshold")).isEqualTo("3");

            Files.delete(file);
            Rig.soon().until(() -> setting(server, "strategy").equals("igsa"));
        }
    }

    private static String setting(Server server, String name) throws IOException {
        return server.client().read("/shops/cell-4/policy").path(name).asText();
    }

    @Test
    @Tag("long")
    void theLoadBenchmarkRuns() throws Exception {
        StringBuilder table = new StringBuilder();
        LoadBenchmark.run(Rig.SHOP, 2000, folder, table::append);
        assertThat(table).contains("| 2,000 |");
    }
}
