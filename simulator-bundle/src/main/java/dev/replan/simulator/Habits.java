package dev.replan.simulator;

import java.util.SplittableRandom;

/**
 * How a simulated floor departs from its shop's data.
 *
 * @param noise the spread of single operations, as the standard deviation of the logarithm of their time
 * @param bias each family on each machine is always off by its own share, from half of this less to 1.5 times it more
 * @param failures the share of operations during which the machine fails
 * @param rush the share of completed operations after which a rush order arrives
 * @param refill whether a new order arrives for each that is finished
 */
record Habits(long seed, double noise, double bias, double failures, double rush, boolean refill) {
    static final Habits USUAL = new Habits(1, 0.1, 0.2, 0.02, 0.02, true);

    /** Actual over given time, noise aside. It depends on the seed, the family and the machine alone. */
    double biasOf(String family, String machine) {
        return 1 + bias * (2 * random(family + "\n" + machine).nextDouble() - 0.5);
    }

    /** Chance that belongs to a name, so that an operation meets the same luck whenever it is planned. */
    SplittableRandom random(String name) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + name.hashCode());
    }
}
