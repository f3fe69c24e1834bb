package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.StopRule;

/** Estimates how many iterations a budget holds, at the recent pace: a JVM that is still compiling starts slowly. */
final class Pace {
    /** The share of the budget over which a pace is measured. */
    private static final double LAP = 0.02;

    private final StopRule stop;
    private long lapIterations;
    private double lapProgress;
    private double lastPace;

    Pace(StopRule stop) {
        this.stop = stop;
        lapIterations = stop.iterations();
        lapProgress = stop.progress();
    }

    double iterationsInBudget() {
        double progress = stop.progress();
        double pace = (stop.iterations() - lapIterations) / Math.max(Double.MIN_NORMAL, progress - lapProgress);
        if (progress - lapProgress >= LAP) {
            lastPace = lastPace == 0 ? pace : (lastPace + pace) / 2;
            lapIterations = stop.iterations();
            lapProgress = progress;
        }
        return lastPace == 0 ? pace : lastPace;
    }
}
