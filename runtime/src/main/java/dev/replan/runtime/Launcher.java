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

    /** The system property that a command sets when it starts the live service. */
    private static final String SERVICE = "replan.serving";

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
        Runtime.getRuntime().addShutdownHook(new Thread(() -> onExit(container, cache), "replan-shutdown"));
        try {
            container.start(home().resolve("bundles"));
            return container.commandLine().applyAsInt(arguments);
        } catch (NoClassDefFoundError failure) {
            // A service's command returns after the framework has stopped, when its bundle can load no more classes.
            if (container.isRunning()) {
                throw failure;
            }
            return 0;
        } finally {
            container.stop();
        }
    }

    /** A signal stops a service in good order. Any other command just ends, so that it gives no half-made result. */
    private static void onExit(Container container, Cache cache) {
        if (Boolean.getBoolean(SERVICE)) {
            container.stop();
        }
        cache.delete();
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
