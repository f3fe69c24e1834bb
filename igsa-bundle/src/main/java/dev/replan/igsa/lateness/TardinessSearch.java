package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.Search;
import dev.replan.igsa.kernel.Solution;
import dev.replan.igsa.kernel.StopRule;
import dev.replan.igsa.kernel.Worker;

/** Lowers the tardiness, or the weighted objective, and keeps the pins and the urgent lateness. */
final class TardinessSearch implements Search {
    /** A small shop is left alone after this many full coolings in a row that found nothing. */
    private static final int PATIENCE = 4;

    /** With more tasks than this, soft annealing goes first, for its share of the budget. */
    private static final int LARGE = 400;
    /** The same, where at least so many orders queue for each machine. */
    private static final int LARGE_IF_CROWDED = 150;

    private static final int CROWD = 4;

    private static final double SOFT_SHARE = 0.65;
    /** The share of a warm start that is melted: its beginning, where a disturbance strikes. */
    private static final double WARM_REACH = 0.2;

    /** The temperatures of exact annealing, in {@linkplain Prices#step steps}. */
    private static final Heat SMALL_SHOP = new Heat(0.48, 0.15);

    private static final Heat LARGE_SHOP = new Heat(0.24, 0.05);

    private final Ranking ranking;
    private final double bound;
    private final boolean warm;

    /** A warm search takes its start for a good plan, and heats only its beginning. */
    TardinessSearch(Ranking ranking, double bound, boolean warm) {
        this.ranking = ranking;
        this.bound = bound;
        this.warm = warm;
    }

    @Override
    public Solution improve(Worker worker, Solution start, StopRule stop) {
        Solution best = start;
        int fruitless = 0;
        while (fruitless < PATIENCE && best.score().cost() > bound && !stop.reached()) {
            Solution cooled = worker.exchangeBest(cool(worker, best, stop, 1 << fruitless));
            fruitless = cooled.score().compareLateness(best.score()) < 0 ? 0 : fruitless + 1;
            best = cooled;
        }
        return best;
    }

    private Solution cool(Worker worker, Solution start, StopRule stop, int thoroughness) {
        Graph graph = new Graph(ranking);
        graph.load(start.sequences());
        Tally tally = new Tally(ranking, graph);
        Prices prices = new Prices(ranking, graph);
        Incumbent best = new Incumbent(ranking, graph, start);
        ExactAnnealer exact = new ExactAnnealer(graph, tally, prices, worker);
        boolean large = isLarge(ranking.instance);
        if (large) {
            // A warm start may be a poor plan, so every other thread melts all of it.
            double reach = warm && worker.index() % 2 == 0 ? WARM_REACH : 1;
            new SoftAnnealer(graph, tally, prices, worker)
                    .run(reach, new Lap(stop.share(SOFT_SHARE), Long.MAX_VALUE), best, bound);
            worker.offer(best.solution());
            graph.load(best.solution().sequences());
        }
        Heat heat = (large ? LARGE_SHOP : SMALL_SHOP).times(prices.step, prices.finestStep);
        new Replicas(graph, exact, worker, thoroughness).cool(heat, stop.share(0.95), best, bound);
        graph.load(worker.exchangeBest(best.solution()).sequences());
        exact.run(
                new Heat(heat.to(), heat.to() / 8),
                new Lap(stop, (long) graph.taskCount * graph.taskCount),
                best,
                bound);
        worker.offer(best.solution());
        return best.solution();
    }

    private static boolean isLarge(Instance instance) {
        return instance.taskCount > (instance.orderCount >= CROWD * instance.machineCount ? LARGE_IF_CROWDED : LARGE);
    }
}
