package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.RandomSource;
import java.util.Arrays;

/** Draws one of a few operators, each in proportion to its first rate and, if adaptive, to its recent success. */
final class OperatorRates {
    private static final double MEMORY = 0.9;
    /** Keeps an operator that has long failed in the draw. */
    private static final double LEAST_SUCCESS = 0.05;

    private final double[] firstRates;
    private final double[] success;
    private final boolean adaptive;

    OperatorRates(boolean adaptive, double... firstRates) {
        this.adaptive = adaptive;
        this.firstRates = firstRates;
        success = new double[firstRates.length];
        Arrays.fill(success, 0.5);
    }

    int draw(RandomSource random) {
        double total = 0;
        int drawn = 0;
        for (int operator = 0; operator < success.length; operator++) {
            double rate = firstRates[operator] * (LEAST_SUCCESS + success[operator] * success[operator]);
            total += rate;
            drawn = random.nextDouble() * total < rate ? operator : drawn;
        }
        return drawn;
    }

    void report(int operator, boolean succeeded) {
        if (adaptive) {
            success[operator] = MEMORY * success[operator] + (succeeded ? 1 - MEMORY : 0);
        }
    }
}
