package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Search;
import dev.replan.igsa.kernel.Solution;
import dev.replan.igsa.kernel.StopRule;
import dev.replan.igsa.kernel.Worker;

/** The last rank: takes back every change from the plan in force that the ranks above do not need. */
public final class LeastChangeSearch implements Search {
    private static final Heat SMALL_SHOP = new Heat(3, 0.1);
    private static final Heat LARGE_SHOP = new Heat(0.01, 0.01);
    /** Beyond this many tasks there is no time to wander, and only gains are taken. */
    private static final int SMALL = 250;
    /** The iterations of a lap, for each task. */
    private static final int EFFORT = 30;
    /** Laps in a row that may find nothing. */
    private static final int PATIENCE = 4;

    private final Ranking ranking;

    public LeastChangeSearch(Ranking ranking) {
        this.ranking = ranking;
    }

    @Override
    public Solution improve(Worker worker, Solution start, StopRule stop) {
        int tasks = ranking.instance.taskCount;
        Solution best = worker.exchangeBest(start);
        int fruitless = 0;
        while (fruitless < PATIENCE
                && (best.score().machineChanges() > 0 || best.score().startShift() > 0)
                && !stop.reached()) {
            ChangeAnnealer annealer = new ChangeAnnealer(ranking, worker, best.sequences());
            annealer.run(tasks <= SMALL ? SMALL_SHOP : LARGE_SHOP, new Lap(stop, (long) EFFORT * tasks));
            Solution found = annealer.best();
            fruitless = found.isBetterThan(best) ? 0 : fruitless + 1;
            best = worker.exchangeBest(found.isBetterThan(best) ? found : best);
            worker.offer(best);
        }
        return best;
    }
}
