package dev.replan.igsa.kernel;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** One thread's budget, in time or in iterations. Under an iteration budget nothing here depends on the clock. */
public final class StopRule {
    private final LongSupplier meter;
    private final long from;
    private final long until;
    private final BooleanSupplier cancelled;
    private final long[] iterations;
    private final boolean countsIterations;

    private StopRule(LongSupplier meter, long length, BooleanSupplier cancelled, long[] iterations, boolean counts) {
        this.meter = meter;
        this.from = meter.getAsLong();
        this.until = from + Math.min(length, Long.MAX_VALUE / 4);
        this.cancelled = cancelled;
        this.iterations = iterations;
        this.countsIterations = counts;
    }

    /** Stops after a number of iterations, or when cancelled. */
    public static StopRule afterIterations(long limit, BooleanSupplier cancelled) {
        long[] counter = new long[1];
        return new StopRule(() -> counter[0], limit, cancelled, counter, true);
    }

    /** Stops when the clock has moved on by the given nanoseconds, or when cancelled. */
    public static StopRule afterNanos(long nanos, LongSupplier clock, BooleanSupplier cancelled) {
        return new StopRule(clock, nanos, cancelled, new long[1], false);
    }

    /** A rule for a phase: the given share of what is left. What it counts is counted here too. */
    public StopRule share(double fraction) {
        long left = Math.max(0, until - meter.getAsLong());
        return new StopRule(meter, (long) Math.ceil(left * fraction), cancelled, iterations, countsIterations);
    }

    /** Records iterations done. */
    public void count(long done) {
        iterations[0] += done;
    }

    /** The iterations that this thread has done, in all phases. */
    public long iterations() {
        return iterations[0];
    }

    /** Whether the budget is in iterations, so that the run must be repeatable. */
    public boolean countsIterations() {
        return countsIterations;
    }

    /** Whether to stop now. It may read the clock, which costs some tens of nanoseconds. */
    public boolean reached() {
        return meter.getAsLong() - until >= 0 || cancelled.getAsBoolean();
    }

    /** The share of this budget that is used, from 0 to 1. */
    public double progress() {
        return until == from ? 1 : Math.min(1, (double) (meter.getAsLong() - from) / (until - from));
    }
}
