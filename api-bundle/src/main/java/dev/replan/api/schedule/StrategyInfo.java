package dev.replan.api.schedule;

import dev.replan.api.strategy.Parameter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An installed strategy and its health. */
public final class StrategyInfo {
    private final String name;
    private final String bundle;
    private final String version;
    private final List<Parameter> parameters;
    private final long runs;
    private final long failures;
    private final @Nullable String lastFailure;
    private final boolean suspended;

    private StrategyInfo(Builder builder) {
        name = builder.name;
        bundle = builder.bundle;
        version = builder.version;
        parameters = builder.parameters;
        runs = builder.runs;
        failures = builder.failures;
        lastFailure = builder.lastFailure;
        suspended = builder.suspended;
    }

    public static Builder builder(String name, String bundle, String version) {
        return new Builder(name, bundle, version);
    }

    /** A builder that starts from this value. */
    public Builder toBuilder() {
        Builder builder = new Builder(name, bundle, version);
        builder.parameters = parameters;
        builder.runs = runs;
        builder.failures = failures;
        builder.lastFailure = lastFailure;
        builder.suspended = suspended;
        return builder;
    }

    /** The name by which users choose it. */
    public String name() {
        return name;
    }

    /** The symbolic name of its bundle. */
    public String bundle() {
        return bundle;
    }

    /** The version of its bundle. */
    public String version() {
        return version;
    }

    /** The parameters that users may set. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** How often it has been asked since it was installed. */
    public long runs() {
        return runs;
    }

    /** How often it threw, ignored its stop signal or offered an invalid plan. */
    public long failures() {
        return failures;
    }

    /** What went wrong last. */
    public Optional<String> lastFailure() {
        return Optional.ofNullable(lastFailure);
    }

    /** Whether it failed so often in a row that it is no longer asked. */
    public boolean suspended() {
        return suspended;
    }

    @Override
    public String toString() {
        return name + " " + version;
    }

    /** Builds a {@link StrategyInfo}, whose accessors give each field's meaning and default. */
    public static final class Builder {
        private final String name;
        private final String bundle;
        private final String version;
        private List<Parameter> parameters = List.of();
        private long runs;
        private long failures;
        private @Nullable String lastFailure;
        private boolean suspended;

        private Builder(String name, String bundle, String version) {
            this.name = name;
            this.bundle = bundle;
            this.version = version;
        }

        public Builder parameters(List<Parameter> parameters) {
            this.parameters = List.copyOf(parameters);
            return this;
        }

        public Builder runs(long runs) {
            this.runs = runs;
            return this;
        }

        public Builder failures(long failures) {
            this.failures = failures;
            return this;
        }

        public Builder lastFailure(String lastFailure) {
            this.lastFailure = lastFailure;
            return this;
        }

        public Builder suspended(boolean suspended) {
            this.suspended = suspended;
            return this;
        }

        public StrategyInfo build() {
            return new StrategyInfo(this);
        }
    }
}
