package dev.replan.igsa.makespan;

/** Chooses each task's machine so that the heaviest loads are small, with no regard to order. */
final class LoadBalance {
    private static final int PASSES = 6;

    private LoadBalance() {}

    /** The option of each task. Each pass weighs the heaviest machines more than the last. */
    static int[] assign(TickShop shop) {
        int[] chosen = new int[shop.taskCount];
        double[] load = new double[shop.machineCount];
        for (int machine = 0; machine < load.length; machine++) {
            load[machine] = shop.machineReady[machine];
        }
        for (int pass = 0; pass < (shop.isFlexible ? PASSES : 1); pass++) {
            for (int task = 0; task < shop.taskCount; task++) {
                if (pass > 0) {
                    load[shop.optionMachine[chosen[task]]] -= work(shop, chosen[task]);
                }
                chosen[task] = cheapest(shop, task, load, Math.min(pass, 4));
                load[shop.optionMachine[chosen[task]]] += work(shop, chosen[task]);
            }
        }
        return chosen;
    }

    private static int cheapest(TickShop shop, int task, double[] load, int squarings) {
        int best = shop.optionStart[task];
        double leastCost = Double.POSITIVE_INFINITY;
        for (int option = best; option < shop.optionStart[task + 1]; option++) {
            double price = load[shop.optionMachine[option]] + work(shop, option) / 2;
            for (int step = 0; step < squarings; step++) {
                price *= price;
            }
            if (price * work(shop, option) < leastCost) {
                leastCost = price * work(shop, option);
                best = option;
            }
        }
        return best;
    }

    private static double work(TickShop shop, int option) {
        return shop.optionTime[option] + shop.optionFixture[option];
    }
}
