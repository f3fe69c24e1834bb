package dev.replan.cli;

import dev.replan.api.plugins.PluginFolders;
import dev.replan.cli.spi.CommandHost;
import dev.replan.model.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;
import org.osgi.util.tracker.ServiceTracker;

/** Gives commands the framework that they run in. */
final class FrameworkHost implements CommandHost {
    private static final long SERVICE_WAIT_MILLIS = 30_000;
    private static final String GOGO = "org.apache.felix.gogo.";

    private final BundleContext context;
    private final BundleStarter starter;
    private final Framework framework;

    FrameworkHost(BundleContext context) {
        this.context = context;
        starter = new BundleStarter(context);
        framework = context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(Framework.class);
    }

    @Override
    public <T> T service(Class<T> type) {
        ServiceTracker<T, T> tracker = new ServiceTracker<>(context, type, null);
        tracker.open();
        try {
            if (tracker.waitForService(SERVICE_WAIT_MILLIS) == null) {
                throw new IllegalStateException("no bundle offers " + type.getName() + "; see the log above");
            }
            // Taken once more, since closing the tracker gives its own back.
            return context.getService(tracker.getServiceReference());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while waiting for " + type.getName(), interrupted);
        } finally {
            tracker.close();
        }
    }

    @Override
    public <T> List<T> services(Class<T> type) {
        try {
            return context.getServiceReferences(type, null).stream()
                    .sorted(Comparator.reverseOrder())
                    .map(context::getService)
                    .filter(Objects::nonNull)
                    .toList();
        } catch (InvalidSyntaxException impossible) {
            throw new AssertionError(impossible);
        }
    }

    /** A running framework's own properties are fixed, but it falls back on the system's. */
    @Override
    public void setProperty(String key, String value) {
        System.setProperty(key, value);
    }

    @Override
    public void start(String... symbolicNames) {
        for (String name : symbolicNames) {
            starter.start(name);
        }
    }

    @Override
    public void loadPlugins(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    "--plugins",
                    "\"" + folder + "\" is not a folder; name the folder that holds the jars. An extension's is made by"
                            + " \"mvn -pl extensions/NAME -am -DskipTests package\"");
        }
        service(PluginFolders.class).load(folder);
    }

    @Override
    public void startService(Path settingsFolder, Path pluginsFolder) {
        try {
            Files.createDirectories(settingsFolder);
            Files.createDirectories(pluginsFolder);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        // Tells the launcher to stop the framework in good order on a signal.
        setProperty("replan.serving", "true");
        start("org.apache.felix.configadmin");
        SettingsFolder.watch(this, settingsFolder);
        service(PluginFolders.class).watch(pluginsFolder);
        starter.startAllBut(GOGO);
    }

    @Override
    public void startShell() {
        start(GOGO + "runtime", GOGO + "command", GOGO + "shell");
    }

    @Override
    public void awaitShutdown() throws InterruptedException {
        framework.waitForStop(0);
    }

    @Override
    public BundleContext context() {
        return context;
    }
}
