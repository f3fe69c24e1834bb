package dev.replan.cli.spi;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.osgi.framework.BundleContext;

/**
 * The framework, as a command sees it.
 *
 * <p>A bundle lists its commands in its manifest, as in {@code Replan-Commands: serve=com.example.ServeCommand}. Each
 * is a public picocli command with a public constructor that takes this host, or nothing. The constructor also runs
 * for {@code --help}, so it only keeps the host.
 *
 * <p>When a command is called, the planning bundles run: formats, monitor, orchestrator and the strategies. All others,
 * the command's own included, are installed but not started. Results go to {@code System.out}. An
 * {@code InputException}, an {@code IOException} or picocli's {@code ParameterException} ends the command with its
 * message and status 2.
 */
@ProviderType
public interface CommandHost {

    /** Returns the best service of a type, waiting a while for it. */
    <T> T service(Class<T> type);

    /** Returns the services of a type that are registered now, the best first. */
    <T> List<T> services(Class<T> type);

    /** Sets a framework property, for the bundles that start afterwards. */
    void setProperty(String key, String value);

    /** Starts bundles by symbolic name, each after the bundles whose packages it imports. */
    void start(String... symbolicNames);

    /** Installs and starts the jars of a folder, and returns when they run. */
    void loadPlugins(Path folder);

    /**
     * Starts what a live service needs, in this order: Config Admin following the {@code .cfg} files of one folder, the
     * plugins of another, which is watched too, and then every remaining bundle. Missing folders are created.
     */
    void startService(Path settingsFolder, Path pluginsFolder);

    /** Opens the Gogo shell on standard input. Leaving the shell stops the framework. */
    void startShell();

    /** Returns when the framework has stopped, as it does on an interrupt or a termination signal. */
    void awaitShutdown() throws InterruptedException;

    /** Returns a context for whatever the other methods do not cover. */
    BundleContext context();
}
