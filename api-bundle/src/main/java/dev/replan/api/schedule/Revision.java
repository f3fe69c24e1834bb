package dev.replan.api.schedule;

import dev.replan.model.objective.Bound;
import dev.replan.model.objective.Change;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Plan;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A checked plan, with why it was chosen and what it moved. */
public final class Revision {
    private final long at;
    private final String strategy;
    private final Plan plan;
    private final Figures figures;
    private final double sigma;
    private final String reason;
    private final double millis;
    private final Change change;
    private final @Nullable Bound bound;
    private final long searched;
    private final List<String> notices;

    private Revision(Builder builder) {
        at = builder.at;
        strategy = builder.strategy;
        plan = builder.plan;
        figures = builder.figures;
        sigma = builder.sigma;
        reason = builder.reason;
        millis = builder.millis;
        change = builder.change;
        bound = builder.bound;
        searched = builder.searched;
        notices = builder.notices;
    }

    public static Builder builder(long at, String strategy, Plan plan, Figures figures) {
        return new Builder(at, strategy, plan, figures);
    }

    /** A builder that starts from this value. */
    public Builder toBuilder() {
        Builder builder = new Builder(at, strategy, plan, figures);
        builder.sigma = sigma;
        builder.reason = reason;
        builder.millis = millis;
        builder.change = change;
        builder.bound = bound;
        builder.searched = searched;
        builder.notices = notices;
        return builder;
    }

    /** The instant of the decision. */
    public long at() {
        return at;
    }

    /** Who made the plan; {@code rightshift} for right-shift, {@code given} for a plan from a file. */
    public String strategy() {
        return strategy;
    }

    /** The plan. */
    public Plan plan() {
        return plan;
    }

    /** The plan's figures. */
    public Figures figures() {
        return figures;
    }

    /** The disturbance, measured on the right-shift plan; 1 when there is none. */
    public double sigma() {
        return sigma;
    }

    /** Why this plan was chosen, in words for a planner. */
    public String reason() {
        return reason;
    }

    /** The milliseconds spent on right-shift, σ, search and check. */
    public double millis() {
        return millis;
    }

    /** What moved against the plan that was in force. */
    public Change change() {
        return change;
    }

    /** How good a plan could be at best, when the strategy proved a bound. */
    public Optional<Bound> bound() {
        return Optional.ofNullable(bound);
    }

    /** The moves or plans that the search evaluated; 0 when none ran. */
    public long searched() {
        return searched;
    }

    /** What a planner should know besides: work that was cut, pins that were lifted, a strategy that failed. */
    public List<String> notices() {
        return notices;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Revision that
                && at == that.at
                && strategy.equals(that.strategy)
                && plan.equals(that.plan)
                && figures.equals(that.figures)
                && Double.compare(sigma, that.sigma) == 0
                && reason.equals(that.reason)
                && Double.compare(millis, that.millis) == 0
                && change.equals(that.change)
                && Objects.equals(bound, that.bound)
                && searched == that.searched
                && notices.equals(that.notices);
    }

    @Override
    public int hashCode() {
        return Objects.hash(at, strategy, plan, figures, sigma, reason, millis, change, bound, searched, notices);
    }

    @Override
    public String toString() {
        return strategy + " at " + at + ": " + reason;
    }

    /** Builds a {@link Revision}, whose accessors give each field's meaning and default. */
    public static final class Builder {
        private final long at;
        private final String strategy;
        private final Plan plan;
        private final Figures figures;
        private double sigma = 1;
        private String reason = "";
        private double millis;
        private Change change = Change.NONE;
        private @Nullable Bound bound;
        private long searched;
        private List<String> notices = List.of();

        private Builder(long at, String strategy, Plan plan, Figures figures) {
            this.at = at;
            this.strategy = strategy;
            this.plan = plan;
            this.figures = figures;
        }

        public Builder sigma(double sigma) {
            this.sigma = sigma;
            return this;
        }

        public Builder reason(String reason) {
            this.reason = reason;
            return this;
        }

        public Builder millis(double millis) {
            this.millis = millis;
            return this;
        }

        public Builder change(Change change) {
            this.change = change;
            return this;
        }

        public Builder bound(Bound bound) {
            this.bound = bound;
            return this;
        }

        public Builder searched(long searched) {
            this.searched = searched;
            return this;
        }

        public Builder notices(List<String> notices) {
            this.notices = List.copyOf(notices);
            return this;
        }

        public Revision build() {
            return new Revision(this);
        }
    }
}
