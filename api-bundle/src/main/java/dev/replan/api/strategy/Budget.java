package dev.replan.api.strategy;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;

/** How long a strategy may search: a time that runs from the budget's creation, or a number of iterations. */
public final class Budget {
    private final long began;
    private final long nanos;
    private final OptionalLong iterations;
    private final BooleanSupplier stop;

    private Budget(long began, long nanos, OptionalLong iterations, BooleanSupplier stop) {
        this.began = began;
        this.nanos = nanos;
        this.iterations = iterations;
        this.stop = stop;
    }

    public static Budget ofTime(Duration time) {
        return new Budget(System.nanoTime(), Math.max(0, time.toNanos()), OptionalLong.empty(), () -> false);
    }

    /** A budget under which equal seeds and threads give identical plans. Each strategy says what an iteration is. */
    public static Budget ofIterations(long iterations) {
        return new Budget(System.nanoTime(), Long.MAX_VALUE, OptionalLong.of(iterations), () -> false);
    }

    /** The same budget, which is also spent once the signal is true. */
    public Budget stoppedBy(BooleanSupplier signal) {
        return new Budget(began, nanos, iterations, () -> stop.getAsBoolean() || signal.getAsBoolean());
    }

    /** The number of iterations, when they are the limit. */
    public OptionalLong iterations() {
        return iterations;
    }

    /** The time that is left; centuries when iterations are the limit. */
    public Duration remaining() {
        return Duration.ofNanos(Math.max(0, nanos - (System.nanoTime() - began)));
    }

    /** Whether the strategy has been told to stop, whatever is left. */
    public boolean stopRequested() {
        return stop.getAsBoolean();
    }

    /** Whether the strategy must return, after so many iterations. Ask every few milliseconds. */
    public boolean isSpent(long iterationsDone) {
        return used(iterationsDone) >= 1 || stopRequested();
    }

    /** The share of the budget that is used after so many iterations, from 0 to 1. */
    public double used(long iterationsDone) {
        long limit = iterations.orElse(nanos);
        long done = iterations.isPresent() ? iterationsDone : System.nanoTime() - began;
        return done >= limit ? 1 : (double) done / limit;
    }
}
