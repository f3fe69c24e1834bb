package dev.replan.plugins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;

/** Says in plain words why a bundle does not resolve. The resolver names only the first cause, as an LDAP filter. */
final class MissingRequirements {
    private static final Pattern LOWEST = Pattern.compile("(?<!\\(!)\\((?:bundle-)?version>?=([^)]+)\\)");
    private static final Pattern BELOW = Pattern.compile("\\(!\\((?:bundle-)?version>=([^)]+)\\)");

    private MissingRequirements() {}

    static String explain(Bundle bundle, FrameworkWiring wiring, BundleException failure) {
        List<String> sentences = new ArrayList<>();
        for (BundleRequirement requirement : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            if (isMandatory(requirement.getDirectives())) {
                unmet(requirement, wiring).ifPresent(sentences::add);
            }
        }
        return sentences.isEmpty()
                ? "Its needs conflict with the installed bundles: " + failure.getMessage()
                : String.join(" ", sentences);
    }

    private static boolean isMandatory(Map<String, String> directives) {
        String resolution = directives.get(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE);
        String effective = directives.get(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE);
        return (resolution == null || resolution.equals(Namespace.RESOLUTION_MANDATORY))
                && (effective == null || effective.equals(Namespace.EFFECTIVE_RESOLVE));
    }

    private static Optional<String> unmet(BundleRequirement requirement, FrameworkWiring wiring) {
        Bundle self = requirement.getRevision().getBundle();
        Collection<BundleCapability> offers = wiring.findProviders(requirement);
        List<Bundle> providers =
                offers.stream().map(offer -> offer.getRevision().getBundle()).toList();
        if (providers.contains(self) || canResolveOneOf(providers, wiring)) {
            return Optional.empty();
        }
        String need = "It needs " + describe(requirement);
        return Optional.of(
                providers.isEmpty()
                        ? need + remedy(requirement, wiring)
                        : need + " from " + providers.get(0).getSymbolicName() + ", which cannot start either.");
    }

    private static boolean canResolveOneOf(List<Bundle> providers, FrameworkWiring wiring) {
        return providers.stream()
                .anyMatch(bundle -> bundle.getState() != Bundle.INSTALLED || wiring.resolveBundles(List.of(bundle)));
    }

    private static String describe(BundleRequirement requirement) {
        String filter = filter(requirement);
        String lowest = find(LOWEST, filter).orElse("");
        String versions = (lowest.isEmpty() ? "" : ", version " + lowest + " or later")
                + find(BELOW, filter).map(limit -> " but below " + limit).orElse("");
        return switch (requirement.getNamespace()) {
            case PackageNamespace.PACKAGE_NAMESPACE -> "the package " + name(requirement) + versions;
            case BundleNamespace.BUNDLE_NAMESPACE -> "the bundle " + name(requirement) + versions;
            case ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE -> "Java " + lowest;
            default -> "the " + requirement.getNamespace() + " capability " + name(requirement) + versions;
        };
    }

    private static String remedy(BundleRequirement requirement, FrameworkWiring wiring) {
        if (requirement.getNamespace().equals(ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE)) {
            int running = Runtime.version().feature();
            return ", and this is Java " + running + ". Compile it with --release " + running + ".";
        }
        String installed = Arrays.stream(wiring.getBundle().getBundleContext().getBundles())
                .flatMap(bundle ->
                        bundle.adapt(BundleRevision.class).getDeclaredCapabilities(requirement.getNamespace()).stream())
                .map(BundleCapability::getAttributes)
                .filter(offer -> name(requirement).equals(offer.get(requirement.getNamespace())))
                .map(offer ->
                        offer.getOrDefault(Constants.VERSION_ATTRIBUTE, offer.get(Constants.BUNDLE_VERSION_ATTRIBUTE)))
                .map(String::valueOf)
                .distinct()
                .collect(Collectors.joining(" and "));
        return installed.isEmpty()
                ? ", which nothing installed provides. Put a bundle that does in the plugins folder."
                : ", and only " + installed + " is installed. Use a build of the plugin made for that version.";
    }

    private static String name(BundleRequirement requirement) {
        Pattern name = Pattern.compile("\\(" + Pattern.quote(requirement.getNamespace()) + "=([^)]+)\\)");
        return find(name, filter(requirement)).orElse(filter(requirement));
    }

    private static String filter(BundleRequirement requirement) {
        return requirement.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
    }

    private static Optional<String> find(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
    }
}
