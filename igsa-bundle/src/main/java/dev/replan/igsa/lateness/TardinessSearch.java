package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Search;
import dev.replan.igsa.kernel.Solution;
import dev.replan.igsa.kernel.StopRule;
import dev.replan.igsa.kernel.Worker;

/** Lowers the tardiness, or the weighted objective, and keeps the pins and the urgent lateness. */
final class TardinessSearch implements Search {
    /** A small shop is left alone after this many full coolings in a row that found nothing. */
    private static final int PATIENCE = 4;

    private static final double LARGE = 400;
    private static final double SOFT_SHARE = 0.65;
    private static final double SOFT_HEAT = 0.6;
    private static final double WARM_HEAT = 0.25;
    private static final double SOFT_COLD = 0.08;
    private static final double FIRST_SOFTNESS = 0.14;
    private static final double LAST_SOFTNESS = 0.125;
    private static final double LAST_CONGESTION = 0.14;
    private static final double FIRST_CONGESTION = 0.7;
    private static final double POLISH_HEAT = 0.2;
    private static final double POLISH_COLD = 0.04;
    private static final double EXACT_HEAT = 0.5;
    private static final double EXACT_COLD = 0.07;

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
        boolean large = graph.taskCount > LARGE;
        if (large) {
            soften(new SoftAnnealer(graph, tally, prices, worker), stop.share(SOFT_SHARE), best);
            worker.offer(best.solution());
            graph.load(best.solution().sequences());
        }
        Heat heat = new Heat(
                (large ? POLISH_HEAT : EXACT_HEAT) * prices.step,
                (large ? POLISH_COLD : EXACT_COLD) * prices.finestStep);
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

    private void soften(SoftAnnealer annealer, StopRule stop, Incumbent best) {
        double crowd = Math.sqrt(Math.max(1, (double) ranking.instance.orderCount / ranking.instance.machineCount));
        Heat heat = new Heat((warm ? WARM_HEAT : SOFT_HEAT) * crowd, SOFT_COLD * crowd);
        annealer.run(
                heat,
                new Heat(FIRST_SOFTNESS * crowd, LAST_SOFTNESS * Math.sqrt(crowd)),
                new Heat(FIRST_CONGESTION * crowd, LAST_CONGESTION * crowd),
                new Lap(stop, Long.MAX_VALUE),
                best,
                bound);
    }
}
