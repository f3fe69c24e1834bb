package dev.replan.api.schedule;

import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.objective.Weights;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How one shop's decisions are made. {@link PolicyText} reads and writes it as named settings. */
public final class Policy {
    public static final Policy DEFAULT = builder().build();

    private final PolicyMode mode;
    private final double threshold;
    private final String strategy;
    private final List<Band> ladder;
    private final Duration time;
    private final OptionalLong iterations;
    private final long seed;
    private final int threads;
    private final ObjectiveKind objective;
    private final Weights weights;
    private final Duration frozen;
    private final double leastGain;
    private final Timing timing;
    private final String impact;
    private final @Nullable String shadow;
    private final Duration period;
    private final boolean learn;
    private final Duration retain;
    private final Map<String, String> parameters;

    private Policy(Builder builder) {
        mode = builder.mode;
        threshold = builder.threshold;
        strategy = builder.strategy;
        ladder = builder.ladder;
        time = builder.time;
        iterations = builder.iterations;
        seed = builder.seed;
        threads = builder.threads;
        objective = builder.objective;
        weights = builder.weights;
        frozen = builder.frozen;
        leastGain = builder.leastGain;
        timing = builder.timing;
        impact = builder.impact;
        shadow = builder.shadow;
        period = builder.period;
        learn = builder.learn;
        retain = builder.retain;
        parameters = builder.parameters;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this value. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.mode = mode;
        builder.threshold = threshold;
        builder.strategy = strategy;
        builder.ladder = ladder;
        builder.time = time;
        builder.iterations = iterations;
        builder.seed = seed;
        builder.threads = threads;
        builder.objective = objective;
        builder.weights = weights;
        builder.frozen = frozen;
        builder.leastGain = leastGain;
        builder.timing = timing;
        builder.impact = impact;
        builder.shadow = shadow;
        builder.period = period;
        builder.learn = learn;
        builder.retain = retain;
        builder.parameters = parameters;
        return builder;
    }

    /** When a full reschedule runs; by threshold by default. */
    public PolicyMode mode() {
        return mode;
    }

    /** The σ up to which right-shift stands; 1.5 by default. */
    public double threshold() {
        return threshold;
    }

    /** Who makes full plans; {@code igsa} by default. */
    public String strategy() {
        return strategy;
    }

    /** Bands of σ, rising, that each name a strategy. When there are any, they replace the threshold. */
    public List<Band> ladder() {
        return ladder;
    }

    /** The budget for each decision; one second by default. */
    public Duration time() {
        return time;
    }

    /** A number of iterations that replaces the time. */
    public OptionalLong iterations() {
        return iterations;
    }

    /** The seed of the search; 1 by default. */
    public long seed() {
        return seed;
    }

    /** The threads of the search; by default 0, which is one for each core. */
    public int threads() {
        return threads;
    }

    /** What plans are ranked by. */
    public ObjectiveKind objective() {
        return objective;
    }

    /** The weights of the weighted objective. */
    public Weights weights() {
        return weights;
    }

    /** A full reschedule leaves alone what begins within this time from now; none by default. */
    public Duration frozen() {
        return frozen;
    }

    /** The share by which a full plan must beat right-shift to replace it; 0 by default. */
    public double leastGain() {
        return leastGain;
    }

    /** How full plans are placed in time; forward by default. */
    public Timing timing() {
        return timing;
    }

    /** The name of the measure that gives σ. */
    public String impact() {
        return impact;
    }

    /** A candidate strategy that also answers each full reschedule, and is never published. */
    public Optional<String> shadow() {
        return Optional.ofNullable(shadow);
    }

    /** How often the service reschedules unasked; by default 0, which is never. */
    public Duration period() {
        return period;
    }

    /** Whether learned corrections are applied to processing times; false by default. */
    public boolean learn() {
        return learn;
    }

    /** How long the service keeps a finished order in the plan; 7 days by default. */
    public Duration retain() {
        return retain;
    }

    /** Strategies' own parameters, each keyed {@code STRATEGY.NAME}. */
    public Map<String, String> parameters() {
        return parameters;
    }

    /** One strategy's parameters, by their own names. */
    public Map<String, String> parametersOf(String strategyName) {
        Map<String, String> own = new TreeMap<>();
        parameters.forEach((key, value) -> {
            int dot = key.lastIndexOf('.');
            if (dot > 0 && key.substring(0, dot).equals(strategyName)) {
                own.put(key.substring(dot + 1), value);
            }
        });
        return own;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Policy that
                && mode == that.mode
                && Double.compare(threshold, that.threshold) == 0
                && strategy.equals(that.strategy)
                && ladder.equals(that.ladder)
                && time.equals(that.time)
                && iterations.equals(that.iterations)
                && seed == that.seed
                && threads == that.threads
                && objective == that.objective
                && weights.equals(that.weights)
                && frozen.equals(that.frozen)
                && Double.compare(leastGain, that.leastGain) == 0
                && timing == that.timing
                && impact.equals(that.impact)
                && Objects.equals(shadow, that.shadow)
                && period.equals(that.period)
                && learn == that.learn
                && retain.equals(that.retain)
                && parameters.equals(that.parameters);
    }

    @Override
    public int hashCode() {
        return Objects.hash(
                mode,
                threshold,
                strategy,
                ladder,
                time,
                iterations,
                seed,
                threads,
                objective,
                weights,
                frozen,
                leastGain,
                timing,
                impact,
                shadow,
                period,
                learn,
                retain,
                parameters);
    }

    @Override
    public String toString() {
        return PolicyText.write(this).toString();
    }

    /** Builds a {@link Policy}, whose accessors give each field's meaning and default. */
    public static final class Builder {
        private PolicyMode mode = PolicyMode.THRESHOLD;
        private double threshold = 1.5;
        private String strategy = "igsa";
        private List<Band> ladder = List.of();
        private Duration time = Duration.ofSeconds(1);
        private OptionalLong iterations = OptionalLong.empty();
        private long seed = 1;
        private int threads;
        private ObjectiveKind objective = ObjectiveKind.DEFAULT;
        private Weights weights = Weights.DEFAULT;
        private Duration frozen = Duration.ZERO;
        private double leastGain;
        private Timing timing = Timing.FORWARD;
        private String impact = ImpactMeasure.DEFAULT_NAME;
        private @Nullable String shadow;
        private Duration period = Duration.ZERO;
        private boolean learn;
        private Duration retain = Duration.ofDays(7);
        private Map<String, String> parameters = Map.of();

        private Builder() {}

        public Builder mode(PolicyMode mode) {
            this.mode = mode;
            return this;
        }

        public Builder threshold(double threshold) {
            this.threshold = threshold;
            return this;
        }

        public Builder strategy(String strategy) {
            this.strategy = strategy;
            return this;
        }

        public Builder ladder(List<Band> ladder) {
            this.ladder = List.copyOf(ladder);
            return this;
        }

        public Builder time(Duration time) {
            this.time = time;
            return this;
        }

        public Builder iterations(long iterations) {
            this.iterations = OptionalLong.of(iterations);
            return this;
        }

        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        public Builder threads(int threads) {
            this.threads = threads;
            return this;
        }

        public Builder objective(ObjectiveKind objective) {
            this.objective = objective;
            return this;
        }

        public Builder weights(Weights weights) {
            this.weights = weights;
            return this;
        }

        public Builder frozen(Duration frozen) {
            this.frozen = frozen;
            return this;
        }

        public Builder leastGain(double leastGain) {
            this.leastGain = leastGain;
            return this;
        }

        public Builder timing(Timing timing) {
            this.timing = timing;
            return this;
        }

        public Builder impact(String impact) {
            this.impact = impact;
            return this;
        }

        public Builder shadow(String shadow) {
            this.shadow = shadow;
            return this;
        }

        public Builder period(Duration period) {
            this.period = period;
            return this;
        }

        public Builder learn(boolean learn) {
            this.learn = learn;
            return this;
        }

        public Builder retain(Duration retain) {
            this.retain = retain;
            return this;
        }

        public Builder parameters(Map<String, String> parameters) {
            this.parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
            return this;
        }

        public Policy build() {
            return new Policy(this);
        }
    }
}
