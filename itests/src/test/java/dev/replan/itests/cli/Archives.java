package dev.replan.itests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The archives that the build packs. */
final class Archives {
    static final String VERSION = System.getProperty("replan.version");
    static final Path INSTALLATION = Replan.ROOT.resolve("distribution/target/replan-" + VERSION + ".tar.gz");
    static final Path KARAF_FEATURES = Replan.ROOT.resolve("distribution/target/replan-" + VERSION + "-karaf.zip");

    private Archives() {}

    /** Unpacks with tar, as an operator does, so that file modes count. */
    static Path unpack(Path archive, Path home) throws IOException, InterruptedException {
        Process tar = new ProcessBuilder("tar", "-xzf", archive.toString(), "--strip-components=1")
                .directory(Files.createDirectories(home).toFile())
                .start();
        assertThat(tar.waitFor()).as("unpacking %s", archive).isZero();
        return home;
    }
}
