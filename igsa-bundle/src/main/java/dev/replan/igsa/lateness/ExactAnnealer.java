package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Score;
import dev.replan.igsa.kernel.Worker;

/** Simulated annealing of tardiness or the weighted objective, each move timed exactly. Urgent lateness never rises. */
final class ExactAnnealer {
    /** An urgent order's time is dearer than any other by this factor, as far as early rejection is concerned. */
    static final double OUTRANKS = 1e6;

    static final int MOVES_PER_ITERATION = 64;
    /** Changes in lateness below this share of it are rounding. */
    private static final double ROUNDING = 1e-12;

    /** In temperatures, what another machine than the planned one must gain, so that none changes for nothing. */
    private static final double LOYALTY = 1;

    /** In mean weights, the estimated price of overrunning a slack. */
    private static final double OVERRUN = 0.45;

    /** The critical paths are traced again after one accepted move for every so many tasks. */
    private static final int TASKS_PER_STALE_MOVE = 32;

    private final Graph graph;
    private final Tally tally;
    private final Prices prices;
    private final Worker worker;
    private final CriticalPaths paths;
    private final Propagation propagation;
    private final Neighbourhood moves;
    private final long[] starts;
    private double cost;
    private int staleMoves;
    private int unsortedMoves;

    ExactAnnealer(Graph graph, Tally tally, Prices prices, Worker worker) {
        this.graph = graph;
        this.tally = tally;
        this.prices = prices;
        this.worker = worker;
        paths = new CriticalPaths(graph, tally);
        propagation = new Propagation(graph, tally, paths);
        propagation.price(urgentPrice(), prices.tardiness);
        Estimate estimate = new Estimate(graph, paths, OVERRUN * prices.step / prices.taskTime);
        moves = new Neighbourhood(graph, paths, worker.random(), estimate, (long) prices.taskTime);
        starts = new long[graph.taskCount];
    }

    /** Anneals the graph's plan until the lap is over or the cost is down to its bound, and returns the mean cost of late. */
    double run(Heat heat, Lap lap, Incumbent best, double bound) {
        tally.recount();
        cost = tally.cost(0);
        sort();
        trace();
        double recent = cost;
        while (best.score().cost() > bound && !lap.isOver()) {
            double temperature = worker.settings().annealing() ? heat.at(lap.progress()) : 0;
            long steps = propagation.steps;
            for (int move = 0; move < MOVES_PER_ITERATION; move++) {
                attempt(temperature, best);
            }
            lap.count(1 + (propagation.steps - steps) / 2048);
            recent += (cost - recent) * Math.min(1, 3.0 / lap.done());
        }
        return recent;
    }

    private void attempt(double temperature, Incumbent best) {
        double allowance = temperature * Heat.allowance(worker.random());
        long processing = graph.processing;
        double changeoverCost = graph.changeoverCost;
        int machineChanges = graph.machineChanges;
        if (!moves.draw(allowance + prices.leeway, false)) {
            return;
        }
        allowance -= LOYALTY * temperature * (graph.machineChanges - machineChanges);
        double direct = prices.processing * (graph.processing - processing)
                + prices.changeoverCost * (graph.changeoverCost - changeoverCost);
        moves.log.seed(propagation);
        if (propagation.run(allowance - direct) && isAcceptable(allowance)) {
            accept(best);
        } else {
            propagation.undo();
            moves.log.undoInOrder();
            graph.changeoverCost = changeoverCost;
        }
        if (++unsortedMoves > graph.taskCount / 4) {
            sort();
        }
        if (worker.settings().verify()) {
            tally.verify();
        }
    }

    private boolean isAcceptable(double allowance) {
        if (Math.abs(propagation.urgentChange) > ROUNDING * tally.urgentLateness) {
            return propagation.urgentChange < 0;
        }
        return tally.cost(propagation.tardinessChange) - cost <= allowance;
    }

    private void accept(Incumbent best) {
        propagation.keep();
        cost = tally.cost(0);
        Score record = best.score();
        if (cost < record.cost() || tally.urgentLateness < record.urgentLateness()) {
            best.consider(tally.score(Long.MAX_VALUE));
        }
        if (++staleMoves > graph.taskCount / TASKS_PER_STALE_MOVE) {
            trace();
        }
    }

    private void trace() {
        paths.trace(urgentPrice(), prices.tardiness, prices.makespan);
        propagation.steps += graph.taskCount / 2;
        staleMoves = 0;
    }

    private void sort() {
        graph.sortByStart(starts);
        unsortedMoves = 0;
    }

    private double urgentPrice() {
        return OUTRANKS * prices.step / prices.taskTime;
    }
}
