package dev.replan.model.plan;

import org.jspecify.annotations.Nullable;

/**
 * Names one operation of one lot.
 *
 * @param lot the lot's number, from 1, or {@link #WHOLE}
 */
public record TaskKey(String order, String operation, int lot) {
    /** The lot number of an order that is not split. */
    public static final int WHOLE = 0;

    /** An operation of an order that is not split. */
    public TaskKey(String order, String operation) {
        this(order, operation, WHOLE);
    }

    /** Another operation of the same lot. */
    public TaskKey sibling(String otherOperation) {
        return new TaskKey(order, otherOperation, lot);
    }

    // The generated hash collides for numbered ids such as J1/O21 and J2/O11.
    @Override
    public int hashCode() {
        return (order.hashCode() * 0x9E3779B1 + operation.hashCode()) * 0x85EBCA6B + lot;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TaskKey that
                && lot == that.lot
                && order.equals(that.order)
                && operation.equals(that.operation);
    }

    @Override
    public String toString() {
        return order + "/" + operation + (lot == WHOLE ? "" : " lot " + lot);
    }
}
