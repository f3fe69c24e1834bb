package dev.replan.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The framework operations that a plugin folder needs. */
final class Installer {
    private static final Logger LOG = LoggerFactory.getLogger(Installer.class);
    private static final String SCHEME = "plugin:";
    private static final int REFRESH_SECONDS = 60;

    private final BundleContext context;
    private final ServiceComponentRuntime components;
    private final List<Bundle> uninstalled = new ArrayList<>();
    private long installs;

    Installer(BundleContext context, ServiceComponentRuntime components) {
        this.context = context;
        this.components = components;
    }

    static boolean isPlugin(Bundle bundle) {
        return bundle.getLocation().startsWith(SCHEME);
    }

    Optional<Bundle> find(Identity identity) {
        return Arrays.stream(context.getBundles()).filter(identity::matches).findFirst();
    }

    /** The framework takes a copy, so the file may change or go while the bundle runs. */
    Bundle install(Path file) throws IOException, BundleException {
        try (InputStream content = Files.newInputStream(file)) {
            return context.installBundle(SCHEME + file + "#" + ++installs, content);
        }
    }

    /** A bundle starts even when its component throws, and would then replace a working version with nothing. */
    void start(Bundle bundle) throws BundleException {
        if (bundle.getState() == Bundle.ACTIVE || bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null) {
            return;
        }
        bundle.start(Bundle.START_TRANSIENT);
        Optional<String> trace = components.getComponentDescriptionDTOs(bundle).stream()
                .flatMap(component -> components.getComponentConfigurationDTOs(component).stream())
                .flatMap(configuration -> Stream.ofNullable(configuration.failure))
                .findFirst();
        if (trace.isPresent()) {
            bundle.stop(Bundle.STOP_TRANSIENT);
            throw new BundleException(rootCause(trace.get()));
        }
    }

    private static String rootCause(String stackTrace) {
        String causedBy = "Caused by: ";
        int last = stackTrace.lastIndexOf(causedBy);
        return stackTrace.substring(last < 0 ? 0 : last + causedBy.length()).split("\\R", 2)[0];
    }

    void uninstall(@Nullable Bundle bundle) {
        if (bundle == null || bundle.getState() == Bundle.UNINSTALLED) {
            return;
        }
        try {
            bundle.uninstall();
            uninstalled.add(bundle);
        } catch (BundleException failure) {
            LOG.warn("Cannot remove the bundle {}", bundle, failure);
        }
    }

    /** Frees the classes of uninstalled bundles and rewires their users. Returns whether there were any. */
    boolean releaseUninstalled() {
        if (uninstalled.isEmpty()) {
            return false;
        }
        CountDownLatch refreshed = new CountDownLatch(1);
        wiring().refreshBundles(List.copyOf(uninstalled), event -> refreshed.countDown());
        uninstalled.clear();
        try {
            if (!refreshed.await(REFRESH_SECONDS, TimeUnit.SECONDS)) {
                LOG.warn("A plugin has not let go of a removed bundle after {} s", REFRESH_SECONDS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return true;
    }

    FrameworkWiring wiring() {
        return context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
    }
}
