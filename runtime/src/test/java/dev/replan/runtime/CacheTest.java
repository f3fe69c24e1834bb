package dev.replan.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
    @TempDir
    Path parent;

    @Test
    void clearsWhatAKilledProcessLeftAndNothingElse() throws IOException {
        Path abandoned = Files.createDirectory(parent.resolve("replan-cache-1"));
        age(Files.createFile(abandoned.resolve("owner.lock")));
        Path unrelated = Files.createDirectory(parent.resolve("replan-cache-of-someone-else"));
        Cache running = Cache.create(parent);
        age(running.folder().resolve("owner.lock"));

        Cache next = Cache.create(parent);

        assertThat(abandoned).doesNotExist();
        assertThat(running.folder()).exists();
        running.delete();
        next.delete();
        assertThat(parent.toFile().listFiles()).containsExactly(unrelated.toFile());
    }

    private static void age(Path file) throws IOException {
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    }
}
