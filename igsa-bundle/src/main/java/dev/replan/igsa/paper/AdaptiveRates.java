package dev.replan.igsa.paper;

/**
 * Lines 14 and 43: P_c and P_m. Falling diversity trades crossover for mutation, the operator that has lately produced
 * more improvements gains on the other, and stagnation raises mutation for a while.
 */
final class AdaptiveRates {
    private static final double DIVERSITY_SWING = 0.35;
    private static final double SUCCESS_SWING = 0.1;
    private static final double BOOST = 0.3;
    /** What is left of the boost, and of the record of successes, after each generation. */
    private static final double MEMORY = 0.9;

    private final double initialCrossover;
    private final double initialMutation;
    private final Successes crossovers = new Successes();
    private final Successes mutations = new Successes();
    private double boost;
    private double crossover;
    private double mutation;

    AdaptiveRates(double initialCrossover, double initialMutation) {
        this.initialCrossover = initialCrossover;
        this.initialMutation = initialMutation;
        crossover = initialCrossover;
        mutation = initialMutation;
    }

    void adapt(double diversity) {
        double together = mutations.rate() + crossovers.rate();
        double mutationLead = together == 0 ? 0 : (mutations.rate() - crossovers.rate()) / together;
        double shift = DIVERSITY_SWING * Diversity.convergence(diversity) + SUCCESS_SWING * mutationLead;
        crossover = probability(initialCrossover - shift);
        mutation = probability(initialMutation + shift + boost);
        boost *= MEMORY;
        crossovers.fade();
        mutations.fade();
    }

    void noteCrossover(boolean improved) {
        crossovers.note(improved);
    }

    void noteMutation(boolean improved) {
        mutations.note(improved);
    }

    void boostMutation() {
        boost = BOOST;
    }

    double crossover() {
        return crossover;
    }

    double mutation() {
        return mutation;
    }

    private static double probability(double value) {
        return Math.max(0, Math.min(1, value));
    }

    private static final class Successes {
        private double tried;
        private double improved;

        void note(boolean success) {
            tried++;
            improved += success ? 1 : 0;
        }

        void fade() {
            tried *= MEMORY;
            improved *= MEMORY;
        }

        double rate() {
            return tried == 0 ? 0 : improved / tried;
        }
    }
}
