package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.StopRule;

/** A stretch of search that ends with its share of the budget or after the iterations it can use, whichever is first. */
final class Lap {
    private final StopRule stop;
    private final long first;
    private final long limit;

    Lap(StopRule stop, long limit) {
        this.stop = stop;
        this.limit = Math.max(1, limit);
        first = stop.iterations();
    }

    void count(long iterations) {
        stop.count(iterations);
    }

    long done() {
        return stop.iterations() - first;
    }

    boolean isOver() {
        return done() >= limit || stop.reached();
    }

    double progress() {
        return Math.max(stop.progress(), Math.min(1, (double) done() / limit));
    }
}
