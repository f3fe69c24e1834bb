package dev.replan.igsa.paper;

import dev.replan.api.encoding.Individual;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lines 41 and 42: notices that the best plan has stopped improving, and expands the population. */
final class Stagnation {
    private static final int NEWCOMERS_ONE_IN = 5;
    private static final int MOST_GROWTH = 2;

    private final int patience;
    private final int initialSize;
    private @Nullable Individual best;
    private int idleGenerations;

    Stagnation(int patience, int initialSize) {
        this.patience = patience;
        this.initialSize = initialSize;
    }

    /** Counts one generation, and says whether it is the last of too many with no gain. */
    boolean reached(Individual bestSoFar) {
        idleGenerations = best == null || bestSoFar.betterThan(best) ? 0 : idleGenerations + 1;
        best = bestSoFar;
        return idleGenerations > 0 && idleGenerations % patience == 0;
    }

    /** Adds a fifth of N. Once a sorted population has doubled, the newcomers replace its worst. */
    void expand(List<Individual> population, Supplier<Individual> newcomer) {
        int newcomers = Math.max(1, initialSize / NEWCOMERS_ONE_IN);
        int staying = Math.min(population.size(), MOST_GROWTH * initialSize - newcomers);
        population.subList(staying, population.size()).clear();
        for (int added = 0; added < newcomers; added++) {
            population.add(newcomer.get());
        }
    }
}
