package dev.replan.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.slf4j.LoggerFactory;

/** Felix with every bundle installed, and only those started that each command needs. */
final class Container {
    /** In the order they start. A command starts any others that it needs. */
    private static final List<String> PLANNING_BUNDLES = List.of(
            "org.apache.felix.scr",
            "dev.replan.rightshift",
            "dev.replan.rules",
            "dev.replan.igsa",
            "dev.replan.monitor",
            "dev.replan.formats",
            "dev.replan.orchestrator",
            "dev.replan.plugins",
            "dev.replan.cli");

    /** Logging is on the class path. The second version is for libraries built against slf4j 1. */
    private static final String LOGGING_PACKAGES =
            "org.slf4j;org.slf4j.spi;org.slf4j.helpers;org.slf4j.event;version=2.0.20,"
                    + "org.slf4j;org.slf4j.spi;org.slf4j.helpers;version=1.7.36";

    /** Plugins get the highest start level, so they stop first; third-party bundles the lowest. */
    private static final int LIBRARY_LEVEL = 1;

    private static final int APPLICATION_LEVEL = 2;
    private static final String PLUGIN_LEVEL = "3";
    private static final long STOP_MILLIS = 30_000;

    private final Framework framework;

    Container(Path cache) {
        // SQLite unpacks its native library; in the cache, a killed process's copy is cleaned up too.
        System.getProperties().putIfAbsent("org.sqlite.tmpdir", cache.toString());
        framework = new Felix(Map.of(
                Constants.FRAMEWORK_STORAGE,
                cache.resolve("felix").toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                LOGGING_PACKAGES,
                Constants.FRAMEWORK_BEGINNING_STARTLEVEL,
                PLUGIN_LEVEL,
                "felix.startlevel.bundle",
                PLUGIN_LEVEL,
                "felix.bootdelegation.implicit",
                "false",
                "felix.log.logger",
                new FrameworkLog()));
    }

    void start(Path bundleFolder) throws IOException, BundleException {
        framework.start();
        Map<String, Bundle> installed = new HashMap<>();
        for (Path jar : jars(bundleFolder)) {
            Bundle bundle = framework.getBundleContext().installBundle("reference:" + jar.toUri());
            String name = String.valueOf(bundle.getSymbolicName());
            bundle.adapt(BundleStartLevel.class)
                    .setStartLevel(name.startsWith("dev.replan.") ? APPLICATION_LEVEL : LIBRARY_LEVEL);
            installed.put(name, bundle);
        }
        for (String name : PLANNING_BUNDLES) {
            Bundle bundle = installed.get(name);
            if (bundle == null) {
                throw new BundleException("the bundle " + name + " is missing from " + bundleFolder);
            }
            bundle.start();
        }
    }

    /** The command line runs in a bundle, so it is reached through a type that the JDK owns. */
    @SuppressWarnings("unchecked")
    ToIntFunction<String[]> commandLine() throws BundleException {
        BundleContext context = framework.getBundleContext();
        try {
            return context.getServiceReferences(ToIntFunction.class, "(replan.role=command-line)").stream()
                    .findFirst()
                    .map(context::getService)
                    .orElseThrow(() -> new BundleException("no bundle offers the command line"));
        } catch (InvalidSyntaxException impossible) {
            throw new AssertionError(impossible);
        }
    }

    boolean isRunning() {
        return framework.getState() == Bundle.ACTIVE;
    }

    void stop() {
        try {
            framework.stop();
            framework.waitForStop(STOP_MILLIS);
        } catch (BundleException failure) {
            LoggerFactory.getLogger(Container.class).warn("The framework did not stop cleanly", failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static List<Path> jars(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }
}
