package dev.replan.ortools;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The native half of OR-Tools. */
public final class NativeLibraries {
    private static final Logger LOG = LoggerFactory.getLogger(NativeLibraries.class);

    private static boolean loaded;

    private NativeLibraries() {}

    /**
     * Loads them, unless that has been done. They are unpacked into a new temporary folder each time, since a JVM
     * refuses a library from one path in two class loaders.
     *
     * @throws IllegalStateException when they cannot be unpacked or were built for another platform
     */
    public static synchronized void load() {
        if (loaded) {
            return;
        }
        try {
            Path folder = Files.createTempDirectory("replan-ortools");
            try {
                unpack(folder);
                link(folder);
                loaded = true;
            } finally {
                remove(folder);
            }
        } catch (IOException | UnsatisfiedLinkError failure) {
            throw new IllegalStateException(
                    "OR-Tools cannot be loaded on " + System.getProperty("os.name") + " "
                            + System.getProperty("os.arch")
                            + ": " + failure.getMessage() + "; build extensions/cpsat on this platform, and give"
                            + " java.io.tmpdir a folder that has 80 MB free and may hold programs",
                    failure);
        }
    }

    private static void unpack(Path folder) throws IOException {
        InputStream packed = NativeLibraries.class.getResourceAsStream("natives.zip");
        if (packed == null) {
            throw new IOException("the bundle holds no native libraries");
        }
        try (ZipInputStream zip = new ZipInputStream(packed)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String name = entry.getName();
                if (!entry.isDirectory() && !name.startsWith("META-INF")) {
                    Files.copy(zip, folder.resolve(name.substring(name.lastIndexOf('/') + 1)));
                }
            }
        }
    }

    private static void link(Path folder) throws IOException {
        List<Path> pending = new ArrayList<>(filesIn(folder));
        // Windows does not look beside a library for those it needs, so they are loaded until no more will load.
        pending.removeIf(file -> !file.toString().endsWith(".dll"));
        boolean progressed = true;
        while (progressed) {
            progressed = pending.removeIf(NativeLibraries::loads);
        }
        System.load(folder.resolve(System.mapLibraryName("jniortools"))
                .toAbsolutePath()
                .toString());
    }

    private static boolean loads(Path library) {
        try {
            System.load(library.toAbsolutePath().toString());
            return true;
        } catch (UnsatisfiedLinkError needsAnother) {
            return false;
        }
    }

    /** A loaded library stays mapped without its file, except on Windows, which keeps the file. */
    private static void remove(Path folder) {
        try {
            for (Path file : filesIn(folder)) {
                Files.delete(file);
            }
            Files.delete(folder);
        } catch (IOException inUse) {
            LOG.debug("{} is left behind", folder, inUse);
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
