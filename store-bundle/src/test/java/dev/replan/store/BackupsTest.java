package dev.replan.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.replan.api.store.Batch;
import dev.replan.api.store.Journal;
import dev.replan.api.store.Store;
import dev.replan.api.store.StoredEvent;
import dev.replan.api.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupsTest {
    private final Stores stores = new SqlStores();

    @TempDir
    Path folder;

    private Path backup;

    @BeforeEach
    void backUpAStoreInUse() {
        backup = folder.resolve("monday.backup");
        try (Store store = stores.open(folder.resolve("data"), null)) {
            Batch batch = new Batch().checkpoint(new byte[] {1, 2});
            for (int i = 1; i <= 450; i++) {
                batch.add(new StoredEvent(i, "e" + i, "{\"n\": \"车间 " + i + "\"}", i, 0));
            }
            store.create("cell", batch).orElseThrow();
            assertThat(stores.backup(folder.resolve("data"), null, backup)).isEqualTo(1);
        }
    }

    @Test
    void restoresEveryRow() {
        stores.restore(folder.resolve("new"), null, backup);
        try (Store store = stores.open(folder.resolve("new"), null)) {
            Journal journal = store.claim("cell").orElseThrow();
            assertThat(journal.events(0, 1000))
                    .hasSize(450)
                    .endsWith(new StoredEvent(450, "e450", "{\"n\": \"车间 450\"}", 450, 0));
            assertThat(journal.checkpoint()).containsExactly(1, 2);
        }
    }

    @Test
    void neverRestoresOverShops() {
        assertThatThrownBy(() -> stores.restore(folder.resolve("data"), null, backup))
                .hasMessageContaining("already holds shops (cell)");
    }

    @Test
    void restoresNothingFromAFileThatWasCutShort() throws IOException {
        byte[] whole = Files.readAllBytes(backup);
        Files.write(backup, Arrays.copyOf(whole, whole.length - 4));
        assertThatThrownBy(() -> stores.restore(folder.resolve("new"), null, backup))
                .hasMessageContaining("is damaged");
        try (Store store = stores.open(folder.resolve("new"), null)) {
            assertThat(store.shops()).isEmpty();
        }
    }

    @Test
    void neitherReadsNorReplacesAFileOfAnotherKind() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
        assertThatThrownBy(() -> stores.backup(folder.resolve("data"), null, notes))
                .hasMessageContaining("not a Replan backup");
        assertThatThrownBy(() -> stores.restore(folder.resolve("new"), null, notes))
                .hasMessageContaining("not a Replan backup");
        assertThat(notes).hasContent("mine");
    }

    @Test
    void doesNotBackUpAMistypedFolderAsEmpty() {
        assertThatThrownBy(() -> stores.backup(folder.resolve("dta"), null, backup))
                .hasMessageContaining("does not exist");
    }
}
