package dev.replan.monitor;

/**
 * The feedback layer's memory of one family on one machine: actual and given processing time, summed so that older
 * operations count for less.
 *
 * @param factor what plans multiply the given times by
 */
record Experience(double actual, double given, long samples, double factor) {
    static final Experience NONE = new Experience(0, 0, 0, 1);

    /** What each further sample leaves of the sums. They follow about the last 50 operations. */
    private static final double MEMORY = 0.98;

    /** One operation counts as at most so many times longer or shorter than given: its report may be a slip. */
    private static final double WIDEST_RATIO = 4;

    /** Smaller changes of the factor are not made, since each would move the whole plan. */
    private static final double LEAST_STEP = 0.02;

    record Key(String family, String machine) {}

    Experience with(long actualSeconds, long givenSeconds) {
        double believed = Math.min(givenSeconds * WIDEST_RATIO, Math.max(givenSeconds / WIDEST_RATIO, actualSeconds));
        double allActual = MEMORY * actual + believed;
        double allGiven = MEMORY * given + givenSeconds;
        // The given time counts as one more sample, so that the first report moves the factor only half way.
        double trust = (samples + 1.0) / (samples + 2.0);
        double estimate = Math.rint(1000 * (1 + trust * (allActual / allGiven - 1))) / 1000;
        boolean moves = Math.abs(estimate / factor - 1) >= LEAST_STEP;
        return new Experience(allActual, allGiven, samples + 1, moves ? estimate : factor);
    }
}
