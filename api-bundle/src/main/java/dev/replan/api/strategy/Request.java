package dev.replan.api.strategy;

import dev.replan.model.objective.Objective;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Problem;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a strategy is asked. Everything in it is immutable. */
public final class Request {
    private final Problem problem;
    private final Budget budget;
    private final Objective objective;
    private final @Nullable Plan warmStart;
    private final @Nullable Plan reference;
    private final long seed;
    private final int threads;
    private final Map<String, String> parameters;

    private Request(Builder builder) {
        problem = builder.problem;
        budget = builder.budget;
        objective = builder.objective;
        warmStart = builder.warmStart;
        reference = builder.reference;
        seed = builder.seed;
        threads = builder.threads;
        parameters = builder.parameters;
    }

    public static Builder builder(Problem problem, Budget budget) {
        return new Builder(problem, budget);
    }

    /** A builder that starts from this value. */
    public Builder toBuilder() {
        Builder builder = new Builder(problem, budget);
        builder.objective = objective;
        builder.warmStart = warmStart;
        builder.reference = reference;
        builder.seed = seed;
        builder.threads = threads;
        builder.parameters = parameters;
        return builder;
    }

    /** The work that can still change, and the snapshot that it comes from. */
    public Problem problem() {
        return problem;
    }

    /** How long to search, with the stop signal. */
    public Budget budget() {
        return budget;
    }

    /** What plans are ranked by, already scaled. */
    public Objective objective() {
        return objective;
    }

    /** In a reschedule, the valid plan to beat. It has the problem's lots. A first plan has none. */
    public Optional<Plan> warmStart() {
        return Optional.ofNullable(warmStart);
    }

    /** The valid plan that stands if nothing is offered: the warm start or, for a first plan, a rule's. */
    public Optional<Plan> reference() {
        return Optional.ofNullable(reference);
    }

    /** The seed of every random choice; 1 by default. */
    public long seed() {
        return seed;
    }

    /** How many threads the search may use; 1 by default. */
    public int threads() {
        return threads;
    }

    /** The strategy's own parameters that the user set; read them through {@link Parameter}. */
    public Map<String, String> parameters() {
        return parameters;
    }

    /** Builds a {@link Request}, whose accessors give each field's meaning and default. */
    public static final class Builder {
        private final Problem problem;
        private final Budget budget;
        private Objective objective = Objective.of(ObjectiveKind.DEFAULT);
        private @Nullable Plan warmStart;
        private @Nullable Plan reference;
        private long seed = 1;
        private int threads = 1;
        private Map<String, String> parameters = Map.of();

        private Builder(Problem problem, Budget budget) {
            this.problem = problem;
            this.budget = budget;
        }

        public Builder objective(Objective objective) {
            this.objective = objective;
            return this;
        }

        public Builder warmStart(Plan warmStart) {
            this.warmStart = warmStart;
            return this;
        }

        public Builder reference(Plan reference) {
            this.reference = reference;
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

        public Builder parameters(Map<String, String> parameters) {
            this.parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
            return this;
        }

        public Request build() {
            return new Request(this);
        }
    }
}
