package dev.replan.igsa.paper;

import dev.replan.model.objective.Weights;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Weighted delay, utilisation and changeover cost, each scaled from the population's best (0) to its worst (1). */
final class Equation17 {
    /** The D, U and C of one plan. */
    record Terms(double delay, double utilisation, double cost) {}

    private final Weights weights;
    private final DoubleSummaryStatistics delays;
    private final DoubleSummaryStatistics idleShares;
    private final DoubleSummaryStatistics costs;

    Equation17(Weights weights, List<Terms> population) {
        this.weights = weights;
        delays = population.stream().mapToDouble(Terms::delay).summaryStatistics();
        idleShares = population.stream()
                .mapToDouble(terms -> 1 - terms.utilisation())
                .summaryStatistics();
        costs = population.stream().mapToDouble(Terms::cost).summaryStatistics();
    }

    /** Less is better. An offspring beyond the population's range scores below 0 or above 1. */
    double of(Terms terms) {
        return weights.tardiness() * scaled(terms.delay(), delays)
                + weights.utilisation() * scaled(1 - terms.utilisation(), idleShares)
                + weights.changeoverCost() * scaled(terms.cost(), costs);
    }

    /** Where the whole population agrees there is no range, and a difference counts in full. */
    private static double scaled(double value, DoubleSummaryStatistics range) {
        double width = range.getMax() - range.getMin();
        return width > 0 ? (value - range.getMin()) / width : Math.signum(value - range.getMin());
    }
}
