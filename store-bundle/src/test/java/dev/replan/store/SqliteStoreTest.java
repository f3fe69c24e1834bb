package dev.replan.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.replan.api.store.Store;
import dev.replan.api.store.StoreException;
import dev.replan.api.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteStoreTest {
    private final Stores stores = new SqlStores();

    @TempDir
    Path folder;

    @Test
    void flushesEveryCommitToAWriteAheadLog() {
        try (SqlStore store = SqlStore.open(new Sqlite(folder.resolve("a folder? #1 100%")))) {
            assertThat(pragma(store, "journal_mode")).isEqualTo("wal");
            assertThat(pragma(store, "synchronous")).isEqualTo("2");
        }
        assertThat(folder.resolve("a folder? #1 100%/replan.db")).isRegularFile();
    }

    @Test
    void refusesAFolderThatIsInUseUntilItIsClosed() {
        try (Store first = stores.open(folder, null)) {
            first.values().put("kept", "yes");
            assertThatThrownBy(() -> stores.open(folder, null)).hasMessageContaining("in use by another");
        }
        try (Store second = stores.open(folder, null)) {
            assertThat(second.values().get("kept")).contains("yes");
        }
    }

    @Test
    void refusesTheSchemaOfALaterRelease() {
        try (SqlStore store = SqlStore.open(new Sqlite(folder))) {
            store.database().write(sql -> sql.update("INSERT INTO replan_schema VALUES (99)"));
        }
        assertThatThrownBy(() -> stores.open(folder, null)).hasMessageContaining("schema version 99");
    }

    @Test
    void namesAFileThatIsNoDatabase() throws IOException {
        Files.writeString(folder.resolve("replan.db"), "machine,time\n".repeat(100));
        assertThatThrownBy(() -> stores.open(folder, null))
                .isInstanceOf(StoreException.class)
                .hasMessageContaining("replan.db");
    }

    @Test
    void keepsThePasswordOutOfAMessageAboutTheUrl() {
        for (String url :
                List.of("jdbc:mysql://127.0.0.1/a?password=sesame", "jdbc:postgresql://:x/?password=sesame")) {
            assertThatThrownBy(() -> stores.open(folder, url))
                    .hasMessageContaining("jdbc:postgresql://HOST")
                    .hasMessageNotContaining("sesame");
        }
    }

    private static String pragma(SqlStore store, String name) {
        return store.database()
                .read(sql -> sql.first(row -> row.getString(1), "PRAGMA " + name))
                .orElseThrow();
    }
}
