package dev.replan.load;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostgresServiceIT {
    private static Postgres postgres;

    @TempDir
    Path folder;

    @BeforeAll
    static void startPostgres(@TempDir Path data) throws IOException {
        postgres = new Postgres(data);
    }

    @AfterAll
    static void stopPostgres() throws IOException {
        postgres.close();
    }

    @Test
    void killsLoseAndDoubleNoAcknowledgedEvent() throws Exception {
        Kills.loseAndDoubleNothing(folder, "--db", postgres.newDatabase());
    }

    @Test
    void aStandbyTakesOverAndOutlivesALostDatabase() throws Exception {
        String url = postgres.newDatabase();
        try (Server active = Rig.serve(folder.resolve("a"), "--db", url);
                Server standby = Rig.serve(folder.resolve("b"), "--db", url)) {
            Rig.createShop(active);
            assertThat(Rig.post(standby, Rig.status("refused")).status()).isEqualTo(503);
            try (Senders senders = new Senders(active)) {
                senders.awaitMore(60);
                active.close();
                senders.turnTo(standby);
                senders.awaitMore(60);

                postgres.close();
                try {
                    assertThat(Rig.post(standby, Rig.status("refused")).status())
                            .isEqualTo(503);
                    Rig.soon().until(() -> standby.client().get("/health").status() == 503);
                    assertThat(Rig.plannedOrders(standby)).contains("J1");
                } finally {
                    postgres.start();
                }
                senders.awaitMore(60);
                senders.finishAndCheck();
            }
        }
    }

    @Test
    void aBackupOfARunningSqliteServiceRestoresIntoPostgres() throws Exception {
        String backup = folder.resolve("monday.backup").toString();
        JsonNode plan;
        try (Server server = Rig.serve(folder, "--policy", "never")) {
            Rig.createShop(server);
            Rig.post(server, Rig.arrival("J2")).require(202);
            Rig.soon().until(() -> Rig.plannedOrders(server).contains("J2"));
            plan = server.client().read("/shops/cell/plan");
            assertThat(Server.run(
                                    folder,
                                    "backup",
                                    "--data",
                                    folder.resolve("data").toString(),
                                    backup)
                            .output())
                    .contains("Backed up 1 shop");
        }
        String url = postgres.newDatabase();
        assertThat(Server.run(folder, "restore", "--db", url, backup).output()).contains("Restored 1 shop");

        try (Server server = Rig.serve(folder.resolve("moved"), "--db", url)) {
            assertThat(server.client().read("/shops/cell/plan")).isEqualTo(plan);
            assertThat(Rig.post(server, Rig.arrival("J2"))
                            .json()
                            .path("duplicates")
                            .asInt())
                    .isEqualTo(1);
        }
    }
}
