package dev.replan.model.shop;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One step of an order's route. */
public final class Operation {
    private final String id;
    private final String family;
    private final @Nullable List<String> after;
    private final double scrapRate;
    private final boolean preemptible;
    private final List<Mode> modes;

    private Operation(Builder builder) {
        id = builder.id.intern();
        family = builder.family.intern();
        after = builder.after;
        scrapRate = builder.scrapRate;
        preemptible = builder.preemptible;
        modes = builder.modes;
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** A builder that starts from this value. */
    public Builder toBuilder() {
        Builder builder = new Builder(id);
        builder.family = family;
        builder.after = after;
        builder.scrapRate = scrapRate;
        builder.preemptible = preemptible;
        builder.modes = modes;
        return builder;
    }

    /** Its id, unique in its order. */
    public String id() {
        return id;
    }

    /** The family that changeovers go by; empty by default. */
    public String family() {
        return family;
    }

    /** The operations it waits for. Without the list, it follows the one listed before it. */
    public Optional<List<String>> after() {
        return Optional.ofNullable(after);
    }

    /** The share of extra pieces made to cover scrap; 0 by default. */
    public double scrapRate() {
        return scrapRate;
    }

    /** Whether an urgent order may cut it; false by default. */
    public boolean preemptible() {
        return preemptible;
    }

    /** The machines that can do it, in order of preference on a tie. */
    public List<Mode> modes() {
        return modes;
    }

    /** Its mode on a machine, when that machine can do it. */
    public Optional<Mode> mode(String machine) {
        for (Mode mode : modes) {
            if (mode.machine().equals(machine)) {
                return Optional.of(mode);
            }
        }
        return Optional.empty();
    }

    /** Seconds of processing for a quantity in one of its modes (Eq. 15 of Su et al. 2026). */
    public long processing(Mode mode, double quantity) {
        return (long) Math.rint(mode.time() + quantity * (1 + scrapRate) * (mode.unitTime() + mode.unitPrep()));
    }

    /** Seconds of processing for a share of that work, such as the remainder after a cut. */
    public long processing(Mode mode, double quantity, double share) {
        return (long) Math.rint(share * processing(mode, quantity));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Operation that
                && id.equals(that.id)
                && family.equals(that.family)
                && Objects.equals(after, that.after)
                && Double.compare(scrapRate, that.scrapRate) == 0
                && preemptible == that.preemptible
                && modes.equals(that.modes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, family, after, scrapRate, preemptible, modes);
    }

    @Override
    public String toString() {
        return id;
    }

    /** Builds an {@link Operation}, whose accessors give each field's meaning and default. */
    public static final class Builder {
        private final String id;
        private String family = "";
        private @Nullable List<String> after;
        private double scrapRate;
        private boolean preemptible;
        private List<Mode> modes = List.of();

        private Builder(String id) {
            this.id = id;
        }

        public Builder family(String family) {
            this.family = family;
            return this;
        }

        public Builder after(List<String> after) {
            this.after = List.copyOf(after);
            return this;
        }

        public Builder scrapRate(double scrapRate) {
            this.scrapRate = scrapRate;
            return this;
        }

        public Builder preemptible(boolean preemptible) {
            this.preemptible = preemptible;
            return this;
        }

        public Builder modes(List<Mode> modes) {
            this.modes = List.copyOf(modes);
            return this;
        }

        public Operation build() {
            return new Operation(this);
        }
    }
}
