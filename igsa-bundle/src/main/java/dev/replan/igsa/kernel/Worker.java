package dev.replan.igsa.kernel;

import java.util.List;

/** One thread of a search, and its link to the others. */
public interface Worker {
    /** This thread's number, from 0. */
    int index();

    int threadCount();

    RandomSource random();

    Settings settings();

    /** Publishes a plan if it beats all that any thread has offered. */
    void offer(Solution solution);

    /**
     * Shows the other threads a plan, and returns the one that each thread showed last, by thread number, this one
     * included. Under a time budget it never waits. Under an iteration budget it waits until every running thread has
     * called it equally often, which makes the run repeatable. Threads learn of each other in no other way.
     */
    List<Solution> exchange(Solution solution);

    /** Exchanges, and returns the best plan shown; on a tie, that of the lowest thread. */
    default Solution exchangeBest(Solution solution) {
        List<Solution> shown = exchange(solution);
        Solution best = shown.get(0);
        for (Solution other : shown) {
            best = other.isBetterThan(best) ? other : best;
        }
        return best;
    }
}
