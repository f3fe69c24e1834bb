package dev.replan.itests.plugin;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Keeps a test plugin from starting. */
public final class FailingActivator implements BundleActivator {

    @Override
    public void start(BundleContext context) {
        throw new IllegalStateException("the dongle is missing");
    }

    @Override
    public void stop(BundleContext context) {
        throw new AssertionError("it never started");
    }
}
