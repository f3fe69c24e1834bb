package dev.replan.model.objective;

/**
 * A proof that no plan for a problem does better than this in one figure. A bound on a lower rank holds among the plans
 * that are best in the ranks above it.
 *
 * @param value in seconds, weighted for lateness, and over the whole plan as {@link Figures} are
 */
public record Bound(Figure figure, double value) {
    /** How far a plan's figure can be above the optimum, as a share of that figure. */
    public double gap(Figures figures) {
        double reached = switch (figure) {
            case URGENT_LATENESS -> figures.urgentLateness();
            case TARDINESS -> figures.tardiness();
            case MAKESPAN -> (double) figures.makespan();
        };
        return reached <= value ? 0 : (reached - value) / reached;
    }

    /** The figure that a bound is on. */
    public enum Figure {
        URGENT_LATENESS,
        TARDINESS,
        MAKESPAN
    }
}
