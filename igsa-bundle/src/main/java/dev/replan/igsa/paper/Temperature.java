package dev.replan.igsa.paper;

import java.util.random.RandomGenerator;

/** The temperature of the elite's annealing, which follows the convergence of the population (section 3.2.2). */
final class Temperature {
    /** A warm start has a good plan to lose, so it begins at this share of T0 (section 4.2). */
    private static final double WARM_SHARE = 0.1;

    private static final double REHEAT_SHARE = 0.02;

    private final double initial;
    private final double cooling;
    private double current;

    Temperature(double coldStart, double cooling, boolean warm) {
        initial = warm ? WARM_SHARE * coldStart : coldStart;
        this.cooling = cooling;
        current = initial;
    }

    /** Metropolis, Eq. 16. */
    boolean accepts(double rise, RandomGenerator random) {
        return rise <= 0 || random.nextDouble() < Math.exp(-rise / current);
    }

    /** Cools by α in a diverse generation, and by up to α² in one that has converged. */
    void cool(double diversity) {
        current *= Math.pow(cooling, 1 + Diversity.convergence(diversity));
    }

    /** An expanded population explores again, the less so the more of the budget is used. */
    void reheat(double budgetUsed) {
        current = Math.max(current, REHEAT_SHARE * initial * (1 - budgetUsed));
    }

    double current() {
        return current;
    }
}
