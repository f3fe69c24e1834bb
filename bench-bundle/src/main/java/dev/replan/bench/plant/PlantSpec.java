package dev.replan.bench.plant;

/**
 * What to generate. Equal specifications give equal plants.
 *
 * @param shifts whether machines work two shifts on weekdays instead of round the clock
 * @param slack stretches the due dates: at 1 some orders have to be late, at 3 few are
 */
public record PlantSpec(int orders, int machines, int events, boolean shifts, double slack, long seed) {
    /** Routes have 5 to 10 steps. */
    public static final double MEAN_STEPS = 7.5;

    /** A plant with tight due dates and twenty events. */
    public static PlantSpec of(int orders, int machines, boolean shifts, long seed) {
        return new PlantSpec(orders, machines, 20, shifts, 1, seed);
    }

    public Scenario generate() {
        return new PlantGenerator(this).scenario();
    }
}
