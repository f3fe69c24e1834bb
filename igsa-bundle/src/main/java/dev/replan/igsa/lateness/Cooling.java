package dev.replan.igsa.lateness;

/**
 * How hot a large shop's annealing runs.
 *
 * @param heat the soft annealer's first temperature
 * @param softness its first τ
 * @param congestion its first price of machine time
 * @param polish the exact annealer's temperatures afterwards, in {@linkplain Prices#step steps}
 */
record Cooling(double heat, double softness, double congestion, Heat polish) {
    /** Melts the plan, and builds another. */
    static final Cooling FULL = new Cooling(1.2, 0.25, 0.7, new Heat(0.35, 0.09));
    /** Keeps the build of a good plan, and mends what a disturbance has spoilt. */
    static final Cooling GENTLE = new Cooling(0.1, 0.2, 0.25, new Heat(0.18, 0.05));

    private static final double LAST_HEAT = 0.08;
    private static final double LAST_SOFTNESS = 0.13;
    private static final double LAST_CONGESTION = 0.18;

    /** Closed time makes steps in the cost, which take more heat to climb. */
    Heat softHeat(Prices prices) {
        return new Heat(heat * prices.crowd * Math.sqrt(prices.stretch), LAST_HEAT * prices.crowd);
    }

    Heat softness(Prices prices) {
        return new Heat(softness * prices.crowd, LAST_SOFTNESS * Math.sqrt(prices.crowd));
    }

    Heat congestion(Prices prices) {
        return new Heat(congestion * prices.crowd, LAST_CONGESTION * prices.crowd);
    }
}
