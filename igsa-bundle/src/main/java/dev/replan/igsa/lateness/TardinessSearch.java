package dev.replan.igsa.lateness;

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

    private static final double SOFT_SHARE = 0.65;
    private static final Heat SMALL_SHOP = new Heat(0.7, 0.15);

    private final Ranking ranking;
    private final double bound;
    private final boolean warm;

    /** A warm search takes its start for a good plan, and heats it only a little. */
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
        Heat steps = SMALL_SHOP;
        if (graph.taskCount > LARGE) {
            // A warm start may be a poor plan, so every other thread starts afresh.
            Cooling cooling = warm && worker.index() % 2 == 0 ? Cooling.GENTLE : Cooling.FULL;
            new SoftAnnealer(graph, tally, prices, worker)
                    .run(cooling, new Lap(stop.share(SOFT_SHARE), Long.MAX_VALUE), best, bound);
            worker.offer(best.solution());
            graph.load(best.solution().sequences());
            steps = cooling.polish();
        }
        Heat heat = new Heat(steps.from() * prices.step, steps.to() * prices.finestStep);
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
}
