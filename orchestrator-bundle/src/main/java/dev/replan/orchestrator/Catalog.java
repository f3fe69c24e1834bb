package dev.replan.orchestrator;

import dev.replan.api.strategy.Parameter;
import dev.replan.model.Suggestions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The installed plugins of one kind. Of several with one name, the highest version serves. */
final class Catalog<T> {
    private static final Logger LOG = LoggerFactory.getLogger(Catalog.class);

    private final String kind;
    private final Function<T, String> name;
    private final Function<T, List<Parameter>> parameters;
    private final List<Installed<T>> all = new CopyOnWriteArrayList<>();

    Catalog(String kind, Function<T, String> name, Function<T, List<Parameter>> parameters) {
        this.kind = kind;
        this.name = name;
        this.parameters = parameters;
    }

    void add(T service, Origin origin) {
        try {
            all.add(new Installed<>(
                    service, name.apply(service).strip(), List.copyOf(parameters.apply(service)), origin));
        } catch (RuntimeException | LinkageError failure) {
            LOG.warn(
                    "A {} of {} is left out, because it cannot give its name and parameters: {}",
                    kind,
                    origin.bundle(),
                    failure.toString());
        }
    }

    void remove(T service) {
        all.stream().filter(installed -> installed.is(service)).forEach(Installed::withdraw);
        all.removeIf(Installed::withdrawn);
    }

    Optional<Installed<T>> find(String wanted) {
        return Optional.ofNullable(serving().get(wanted));
    }

    /** By name. Between equal versions, the one installed last serves. */
    Map<String, Installed<T>> serving() {
        Map<String, Installed<T>> serving = new TreeMap<>();
        for (Installed<T> installed : all) {
            serving.merge(
                    installed.name(),
                    installed,
                    (old, later) ->
                            old.origin().version().compareTo(later.origin().version()) > 0 ? old : later);
        }
        return serving;
    }

    /** The message for a name that is not installed. */
    String missing(String wanted) {
        return "no " + kind + " \"" + wanted + "\" is installed; "
                + Suggestions.remedy(wanted, serving().keySet()) + " (further ones are loaded with --plugins)";
    }
}
