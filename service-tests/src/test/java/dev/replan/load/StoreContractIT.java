package dev.replan.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.replan.api.store.Batch;
import dev.replan.api.store.Journal;
import dev.replan.api.store.SharedValues;
import dev.replan.api.store.Store;
import dev.replan.api.store.StoreException;
import dev.replan.api.store.StoredEvent;
import dev.replan.api.store.Stores;
import dev.replan.store.SqlStores;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the engine relies on, on both databases. */
class StoreContractIT {
    private static final String AWKWARD = "'; DROP TABLE replan_events; -- 车间 \0";
    private static Postgres postgres;

    private final Stores stores = new SqlStores();

    @TempDir
    Path folder;

    enum Kind {
        SQLITE,
        POSTGRES
    }

    @BeforeAll
    static void startPostgres(@TempDir Path data) throws IOException {
        postgres = new Postgres(data);
    }

    @AfterAll
    static void stopPostgres() throws IOException {
        postgres.close();
    }

    private static String url(Kind kind) throws SQLException {
        return kind == Kind.POSTGRES ? postgres.newDatabase() : null;
    }

    private static StoredEvent event(long sequence, String id) {
        return new StoredEvent(sequence, id, "{}", sequence, 0);
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void aBatchIsStoredWholeOrNotAtAll(Kind kind) throws SQLException {
        try (Store store = stores.open(folder, url(kind))) {
            Journal journal =
                    store.create("cell", new Batch().add(event(1, AWKWARD))).orElseThrow();
            assertThatThrownBy(
                            () -> journal.append(new Batch().add(event(2, "b")).add(event(3, AWKWARD))))
                    .isInstanceOf(StoreException.class);
            journal.append(new Batch().add(event(2, "c")));

            assertThat(journal.events(0, 10)).containsExactly(event(1, AWKWARD), event(2, "c"));
            assertThat(journal.known(List.of("b", "c", AWKWARD))).containsOnly("c", AWKWARD);
        }
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void aShopHasOneWriter(Kind kind) throws SQLException {
        try (Store store = stores.open(folder, url(kind))) {
            Journal first = store.create("cell", new Batch()).orElseThrow();
            assertThat(store.claim("cell")).isEmpty();
            first.close();

            assertThat(store.create("cell", new Batch())).isEmpty();
            assertThat(store.claim("none")).isEmpty();
            assertThat(store.claim("cell")).isPresent();
            assertThatThrownBy(() -> first.append(new Batch().add(event(1, "a"))))
                    .hasMessageContaining("lock");
        }
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void valuesAreListedByALiteralPrefixAndBackedUp(Kind kind) throws SQLException {
        String url = url(kind);
        try (Store store = stores.open(folder, url)) {
            SharedValues values = store.values();
            assertThat(values.putIfAbsent("a%/1", "first")).isTrue();
            assertThat(values.putIfAbsent("a%/1", "second")).isFalse();
            values.put("ab/2", "other");
            assertThat(values.remove("none")).isFalse();
            stores.backup(folder, url, folder.resolve("backup"));
        }
        stores.restore(folder.resolve("new"), null, folder.resolve("backup"));
        try (Store restored = stores.open(folder.resolve("new"), null)) {
            assertThat(restored.values().list("a%")).isEqualTo(Map.of("a%/1", "first"));
        }
    }

    @Test
    void aWriterThatHasNotNoticedItsLostLockCannotWrite() throws SQLException {
        String url = postgres.newDatabase();
        try (Store one = stores.open(folder, url);
                Store other = stores.open(folder, url)) {
            Journal stale = one.create("cell", new Batch()).orElseThrow();
            postgres.execute("SELECT pg_terminate_backend(pid) FROM pg_locks WHERE locktype = 'advisory'");
            Rig.soon().until(() -> other.claim("cell").isPresent());

            assertThat(stale.held()).isTrue();
            assertThatThrownBy(() -> stale.append(new Batch().add(event(1, "a"))))
                    .hasMessageContaining("lock");
            assertThatThrownBy(one::heartbeat).isInstanceOf(StoreException.class);
            assertThat(stale.held()).isFalse();
        }
    }
}
