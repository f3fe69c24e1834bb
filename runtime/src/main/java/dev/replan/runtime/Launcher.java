package dev.replan.runtime;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.osgi.framework.BundleException;

/** Runs one command in a framework of its own. */
public final class Launcher {
    private static final int CANNOT_START = 70;

    private Launcher() {}

    public static void main(String[] arguments) throws URISyntaxException {
        System.setOut(utf8(FileDescriptor.out));
        System.setErr(utf8(FileDescriptor.err));
        int status;
        try {
            status = run(arguments);
        } catch (IOException | BundleException failure) {
            System.err.println("Replan cannot start: " + failure);
            status = CANNOT_START;
        }
        System.out.flush();
        System.exit(status);
    }

    private static int run(String[] arguments) throws IOException, BundleException, URISyntaxException {
        Cache cache = Cache.create(Path.of(System.getProperty("java.io.tmpdir")));
        Container container = new Container(cache.folder());
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> {
                            container.stop();
                            cache.delete();
                        },
                        "replan-shutdown"));
        container.start(home().resolve("bundles"));
        return container.commandLine().applyAsInt(arguments);
    }

    /** The folder that holds {@code lib}, where this class's jar is. */
    private static Path home() throws URISyntaxException {
        Path jar = Path.of(Launcher.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return jar.resolve("../..").normalize();
    }

    private static PrintStream utf8(FileDescriptor descriptor) {
        return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }
}
