package dev.replan.service;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Keeps decisions from crowding out intake. A quiet shop answers each submission before acknowledging it. Under load,
 * decisions get a fixed share of the writer's time, and everything that came in between is one decision.
 */
final class Pacer {
    private static final int ONE_PART_IN = 5;
    private static final long MOST_SAVED = TimeUnit.MILLISECONDS.toNanos(250);
    private static final long MOST_OWED = TimeUnit.MILLISECONDS.toNanos(200);

    private final LongSupplier nanos;
    private long credit = MOST_SAVED;
    private long counted;

    Pacer(LongSupplier nanos) {
        this.nanos = nanos;
        counted = nanos.getAsLong();
    }

    /** Returns how long the next decision should wait: 0 when it may be made now, and never more than a second. */
    long nanosToWait() {
        long now = nanos.getAsLong();
        credit = Math.min(MOST_SAVED, credit + (now - counted) / ONE_PART_IN);
        counted = now;
        return credit >= 0 ? 0 : -credit * ONE_PART_IN;
    }

    boolean allows() {
        return nanosToWait() == 0;
    }

    <T> T charge(Supplier<T> work) {
        long began = nanos.getAsLong();
        try {
            return work.get();
        } finally {
            nanosToWait();
            credit = Math.max(-MOST_OWED, credit - (nanos.getAsLong() - began));
        }
    }
}
