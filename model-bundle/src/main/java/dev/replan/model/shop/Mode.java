package dev.replan.model.shop;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One way to do an operation: a machine, and its times there. */
public final class Mode {
    private final String machine;
    private final double time;
    private final double unitTime;
    private final double unitPrep;
    private final long fixture;

    private Mode(Builder builder) {
        // Shared copies of the ids that recur keep a large shop small, and its look-ups in the cache.
        machine = builder.machine.intern();
        time = builder.time;
        unitTime = builder.unitTime;
        unitPrep = builder.unitPrep;
        fixture = builder.fixture;
    }

    public static Builder builder(String machine) {
        return new Builder(machine);
    }

    /** A builder that starts from this value. */
    public Builder toBuilder() {
        Builder builder = new Builder(machine);
        builder.time = time;
        builder.unitTime = unitTime;
        builder.unitPrep = unitPrep;
        builder.fixture = fixture;
        return builder;
    }

    /** The id of the machine. */
    public String machine() {
        return machine;
    }

    /** Seconds of processing whatever the quantity; 0 by default. */
    public double time() {
        return time;
    }

    /** Seconds of processing for each piece; 0 by default. */
    public double unitTime() {
        return unitTime;
    }

    /** Seconds of preparation for each piece; 0 by default. */
    public double unitPrep() {
        return unitPrep;
    }

    /** Seconds of set-up, before any changeover; 0 by default. */
    public long fixture() {
        return fixture;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mode that
                && machine.equals(that.machine)
                && Double.compare(time, that.time) == 0
                && Double.compare(unitTime, that.unitTime) == 0
                && Double.compare(unitPrep, that.unitPrep) == 0
                && fixture == that.fixture;
    }

    @Override
    public int hashCode() {
        return Objects.hash(machine, time, unitTime, unitPrep, fixture);
    }

    @Override
    public String toString() {
        return machine;
    }

    /** Builds a {@link Mode}, whose accessors give each field's meaning and default. */
    public static final class Builder {
        private final String machine;
        private double time;
        private double unitTime;
        private double unitPrep;
        private long fixture;

        private Builder(String machine) {
            this.machine = machine;
        }

        public Builder time(double time) {
            this.time = time;
            return this;
        }

        public Builder unitTime(double unitTime) {
            this.unitTime = unitTime;
            return this;
        }

        public Builder unitPrep(double unitPrep) {
            this.unitPrep = unitPrep;
            return this;
        }

        public Builder fixture(long fixture) {
            this.fixture = fixture;
            return this;
        }

        public Mode build() {
            return new Mode(this);
        }
    }
}
