package dev.replan.model.plan;

import dev.replan.model.shop.Availability;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A row of a plan: an operation, or a share of one, on a machine. */
public final class Assignment {
    private final TaskKey task;
    private final String machine;
    private final long setupStart;
    private final long start;
    private final long end;
    private final double share;
    private final OptionalDouble quantity;
    private final boolean reported;

    private Assignment(Builder builder) {
        task = builder.task;
        machine = builder.machine;
        setupStart = builder.setupStart;
        start = builder.start;
        end = builder.end;
        share = builder.share;
        quantity = builder.quantity;
        reported = builder.reported;
    }

    public static Builder builder(TaskKey task, String machine) {
        return new Builder(task, machine);
    }

    /** A builder that starts from this value. */
    public Builder toBuilder() {
        Builder builder = new Builder(task, machine);
        builder.setupStart = setupStart;
        builder.start = start;
        builder.end = end;
        builder.share = share;
        builder.quantity = quantity;
        builder.reported = reported;
        return builder;
    }

    /** The operation and lot. */
    public TaskKey task() {
        return task;
    }

    /** The id of the machine. */
    public String machine() {
        return machine;
    }

    /** When its set-up begins; equal to the start when it has none. */
    public long setupStart() {
        return setupStart;
    }

    /** When its processing begins. */
    public long start() {
        return start;
    }

    /** When its processing ends. */
    public long end() {
        return end;
    }

    /** The share of the operation that this row does; 1 unless the work was cut. */
    public double share() {
        return share;
    }

    /** The pieces in its lot, for a split order. */
    public OptionalDouble quantity() {
        return quantity;
    }

    /** Whether the floor reported its start, so that its times are facts; false by default. */
    public boolean reported() {
        return reported;
    }

    /** Whether its set-up is under way at this instant, so that it may still be waiting for its part. */
    public boolean inSetupAt(long now) {
        return !reported && share > 0 && setupStart < now && now <= start;
    }

    /** This row ended now, with the share that was done by then on a machine with this open time. */
    public Assignment cutAt(long now, Availability open) {
        long whole = open.working(start, end);
        double done = now <= start || whole == 0 ? 0 : Math.min(1, (double) open.working(start, now) / whole);
        return toBuilder()
                .start(Math.min(start, now))
                .end(now)
                .share(share * done)
                .build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Assignment that
                && task.equals(that.task)
                && machine.equals(that.machine)
                && setupStart == that.setupStart
                && start == that.start
                && end == that.end
                && Double.compare(share, that.share) == 0
                && quantity.equals(that.quantity)
                && reported == that.reported;
    }

    @Override
    public int hashCode() {
        return Objects.hash(task, machine, setupStart, start, end, share, quantity, reported);
    }

    @Override
    public String toString() {
        return task + " on " + machine + " " + setupStart + "/" + start + "-" + end
                + (share == 1 ? "" : " share " + share);
    }

    /** Builds an {@link Assignment}, whose accessors give each field's meaning and default. */
    public static final class Builder {
        private final TaskKey task;
        private final String machine;
        private long setupStart;
        private long start;
        private long end;
        private double share = 1;
        private OptionalDouble quantity = OptionalDouble.empty();
        private boolean reported;

        private Builder(TaskKey task, String machine) {
            this.task = task;
            this.machine = machine;
        }

        public Builder setupStart(long setupStart) {
            this.setupStart = setupStart;
            return this;
        }

        public Builder start(long start) {
            this.start = start;
            return this;
        }

        public Builder end(long end) {
            this.end = end;
            return this;
        }

        public Builder share(double share) {
            this.share = share;
            return this;
        }

        public Builder quantity(double quantity) {
            this.quantity = OptionalDouble.of(quantity);
            return this;
        }

        public Builder reported(boolean reported) {
            this.reported = reported;
            return this;
        }

        public Assignment build() {
            return new Assignment(this);
        }
    }
}
