package dev.replan.model.shop;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** An order: a quantity of one product, and the route that makes it. */
public final class Order {
    private final String id;
    private final long release;
    private final OptionalLong due;
    private final double weight;
    private final boolean urgent;
    private final int priority;
    private final double quantity;
    private final int maxLots;
    private final List<Operation> operations;
    private volatile @Nullable Route route;

    private Order(Builder builder) {
        id = builder.id;
        release = builder.release;
        due = builder.due;
        weight = builder.weight;
        urgent = builder.urgent;
        priority = builder.priority;
        quantity = builder.quantity;
        maxLots = builder.maxLots;
        operations = builder.operations;
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** A builder that starts from this value. */
    public Builder toBuilder() {
        Builder builder = new Builder(id);
        builder.release = release;
        builder.due = due;
        builder.weight = weight;
        builder.urgent = urgent;
        builder.priority = priority;
        builder.quantity = quantity;
        builder.maxLots = maxLots;
        builder.operations = operations;
        return builder;
    }

    /** Its id, unique in the shop. */
    public String id() {
        return id;
    }

    /** The instant before which nothing of it is processed; 0 by default. */
    public long release() {
        return release;
    }

    /** The instant by which it should be finished, when one is stated. */
    public OptionalLong due() {
        return due;
    }

    /** What a second of its lateness counts for; 1 by default. */
    public double weight() {
        return weight;
    }

    /** Whether its lateness ranks before everything else; false by default. */
    public boolean urgent() {
        return urgent;
    }

    /** Its level for the hierarchical operators, a higher one first; 0 by default. */
    public int priority() {
        return priority;
    }

    /** Its number of pieces; 1 by default. */
    public double quantity() {
        return quantity;
    }

    /** How many lots of whole pieces it may be split into; 1 by default. */
    public int maxLots() {
        return maxLots;
    }

    /** Its operations, as listed. */
    public List<Operation> operations() {
        return operations;
    }

    /** The order of work among its operations. */
    public Route route() {
        Route known = route;
        if (known == null) {
            known = new Route(operations);
            route = known;
        }
        return known;
    }

    public Optional<Operation> operation(String operationId) {
        int step = route().indexOf(operationId);
        return step < 0 ? Optional.empty() : Optional.of(operations.get(step));
    }

    /** The instant from which it counts as late. An urgent order with no due date is due at 0. */
    public OptionalLong lateFrom() {
        return urgent && due.isEmpty() ? OptionalLong.of(0) : due;
    }

    /** Its weighted lateness in seconds, if it ends at this instant. */
    public double lateness(long completion) {
        return weight * Math.max(0, completion - lateFrom().orElse(completion));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Order that
                && id.equals(that.id)
                && release == that.release
                && due.equals(that.due)
                && Double.compare(weight, that.weight) == 0
                && urgent == that.urgent
                && priority == that.priority
                && Double.compare(quantity, that.quantity) == 0
                && maxLots == that.maxLots
                && operations.equals(that.operations);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, release, due, weight, urgent, priority, quantity, maxLots, operations);
    }

    @Override
    public String toString() {
        return id;
    }

    /** Builds an {@link Order}, whose accessors give each field's meaning and default. */
    public static final class Builder {
        private final String id;
        private long release;
        private OptionalLong due = OptionalLong.empty();
        private double weight = 1;
        private boolean urgent;
        private int priority;
        private double quantity = 1;
        private int maxLots = 1;
        private List<Operation> operations = List.of();

        private Builder(String id) {
            this.id = id;
        }

        public Builder release(long release) {
            this.release = release;
            return this;
        }

        public Builder due(long due) {
            this.due = OptionalLong.of(due);
            return this;
        }

        public Builder weight(double weight) {
            this.weight = weight;
            return this;
        }

        public Builder urgent(boolean urgent) {
            this.urgent = urgent;
            return this;
        }

        public Builder priority(int priority) {
            this.priority = priority;
            return this;
        }

        public Builder quantity(double quantity) {
            this.quantity = quantity;
            return this;
        }

        public Builder maxLots(int maxLots) {
            this.maxLots = maxLots;
            return this;
        }

        public Builder operations(List<Operation> operations) {
            this.operations = List.copyOf(operations);
            return this;
        }

        public Order build() {
            return new Order(this);
        }
    }
}
