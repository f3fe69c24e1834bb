package dev.replan.cli;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** Starts the bundles that the launcher installed and left waiting. */
final class BundleStarter {
    private final BundleContext context;

    BundleStarter(BundleContext context) {
        this.context = context;
    }

    void start(String symbolicName) {
        Bundle bundle = Arrays.stream(context.getBundles())
                .filter(each -> symbolicName.equals(each.getSymbolicName()))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the bundle " + symbolicName + " is not installed"));
        start(bundle, new HashSet<>());
    }

    void startAllBut(String namePrefix) {
        Set<Bundle> visited = new HashSet<>();
        for (Bundle bundle : context.getBundles()) {
            boolean builtIn = bundle.getLocation().startsWith("reference:");
            if (builtIn && !String.valueOf(bundle.getSymbolicName()).startsWith(namePrefix)) {
                start(bundle, visited);
            }
        }
    }

    private void start(Bundle bundle, Set<Bundle> visited) {
        if (bundle.getState() == Bundle.ACTIVE
                || bundle.getHeaders("").get(Constants.FRAGMENT_HOST) != null
                || !visited.add(bundle)) {
            return;
        }
        FrameworkWiring framework =
                context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
        if (framework.resolveBundles(List.of(bundle))) {
            for (BundleWire wire :
                    bundle.adapt(BundleWiring.class).getRequiredWires(PackageNamespace.PACKAGE_NAMESPACE)) {
                if (!wire.getRequirement().getDirectives().containsKey(Constants.RESOLUTION_DIRECTIVE)) {
                    start(wire.getProvider().getBundle(), visited);
                }
            }
        }
        try {
            bundle.start();
        } catch (BundleException failure) {
            throw new IllegalStateException("the bundle " + bundle + " cannot start", failure);
        }
    }
}
