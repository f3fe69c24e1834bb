package dev.replan.igsa.kernel;

/**
 * A plan's figures in strict rank, the smaller the better. A rank that the objective ignores is 0.
 *
 * @param urgentLateness weighted seconds by which urgent orders are late
 * @param cost weighted seconds by which the other orders are late, or the value of the weighted objective
 * @param makespan the end of the last work
 * @param machineChanges tasks on another machine than in the plan in force
 * @param startShift the sum of the distances between starts and those of the plan in force
 */
public record Score(double urgentLateness, double cost, long makespan, int machineChanges, long startShift)
        implements Comparable<Score> {
    /** Sums of the same terms in another order differ by less than this share. */
    private static final double ROUNDING = 1e-12;

    @Override
    public int compareTo(Score other) {
        int result = compareLateness(other);
        if (result == 0) {
            result = Long.compare(makespan, other.makespan);
        }
        if (result == 0) {
            result = Integer.compare(machineChanges, other.machineChanges);
        }
        return result == 0 ? Long.compare(startShift, other.startShift) : result;
    }

    /** Compares the two ranks above the makespan. */
    public int compareLateness(Score other) {
        int result = compareSums(urgentLateness, other.urgentLateness);
        return result == 0 ? compareSums(cost, other.cost) : result;
    }

    private static int compareSums(double one, double other) {
        return Math.abs(one - other) <= ROUNDING * Math.abs(one) ? 0 : Double.compare(one, other);
    }
}
