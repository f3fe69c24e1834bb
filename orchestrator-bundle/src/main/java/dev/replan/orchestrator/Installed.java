package dev.replan.orchestrator;

import dev.replan.api.schedule.StrategyInfo;
import dev.replan.api.strategy.Parameter;
import java.util.List;

/** One plugin while it is installed. */
final class Installed<T> {
    private final T service;
    private final String name;
    private final List<Parameter> parameters;
    private final Origin origin;
    private final Health health;
    private volatile boolean withdrawn;

    Installed(T service, String name, List<Parameter> parameters, Origin origin) {
        this.service = service;
        this.name = name;
        this.parameters = parameters;
        this.origin = origin;
        health = new Health(name);
    }

    T service() {
        return service;
    }

    /** Compares by identity, since a plugin's own {@code equals} cannot be relied on. */
    @SuppressWarnings("ReferenceEquality")
    boolean is(T other) {
        return service == other;
    }

    String name() {
        return name;
    }

    List<Parameter> parameters() {
        return parameters;
    }

    Origin origin() {
        return origin;
    }

    Health health() {
        return health;
    }

    void withdraw() {
        withdrawn = true;
    }

    boolean withdrawn() {
        return withdrawn;
    }

    StrategyInfo info() {
        return health.describe(StrategyInfo.builder(
                                name, origin.bundle(), origin.version().toString())
                        .parameters(parameters))
                .build();
    }
}
