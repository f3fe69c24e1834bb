package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Score;
import dev.replan.igsa.kernel.Solution;
import dev.replan.igsa.kernel.Worker;

/** Anneals the distance from the plan in force, among the plans that are as good in every higher rank. */
final class ChangeAnnealer {
    /** A machine change weighs as much as shifting a task by this many task times. */
    private static final double MACHINE_CHANGE = 6;

    private final Graph graph;
    private final Tally tally;
    private final Prices prices;
    private final Worker worker;
    private final CriticalPaths paths;
    private final Propagation propagation;
    private final Neighbourhood moves;
    private final Settling settling;
    private final long[] starts;
    private final int[] bestAfter;
    private Score current;
    private Score best;

    ChangeAnnealer(Ranking ranking, Worker worker, int[][] sequences) {
        this.worker = worker;
        graph = new Graph(ranking);
        graph.load(sequences);
        tally = new Tally(ranking, graph);
        tally.recount();
        prices = new Prices(ranking, graph);
        paths = new CriticalPaths(graph, tally);
        propagation = new Propagation(graph, tally, paths);
        propagation.price(ExactAnnealer.OUTRANKS, 1);
        moves = new Neighbourhood(graph, paths, worker.random(), new Estimate(graph, paths, 1), (long) prices.taskTime);
        settling = new Settling(graph, tally);
        starts = new long[graph.taskCount];
        bestAfter = graph.after.clone();
        current = tally.score(settling.startShift());
        best = current;
    }

    /** The least changed plan so far, scored with the start shift that it has once settled. */
    Solution best() {
        return new Solution(graph.sequences(bestAfter), best);
    }

    /** The heat is in task times. */
    void run(Heat heat, Lap lap) {
        trace();
        while ((best.machineChanges() > 0 || best.startShift() > 0) && !lap.isOver()) {
            double temperature = heat.at(lap.progress()) * prices.taskTime;
            long steps = propagation.steps;
            for (int move = 0; move < ExactAnnealer.MOVES_PER_ITERATION; move++) {
                attempt(temperature * Heat.allowance(worker.random()));
            }
            lap.count(1 + (propagation.steps - steps) / 2048);
        }
    }

    private void attempt(double allowance) {
        double changeoverCost = graph.changeoverCost;
        if (!moves.draw(0, true)) {
            return;
        }
        double left = allowance - MACHINE_CHANGE * prices.taskTime * (graph.machineChanges - current.machineChanges());
        if (left < 0 || !keepIfWithin(left)) {
            moves.log.undoInOrder();
            graph.changeoverCost = changeoverCost;
        }
        if (worker.settings().verify()) {
            tally.verify();
        }
    }

    private boolean keepIfWithin(double shiftAllowance) {
        moves.log.seed(propagation);
        if (propagation.run(0)) {
            Score upper = new Score(
                    tally.urgentLateness + propagation.urgentChange,
                    tally.cost(propagation.tardinessChange),
                    tally.rankedMakespan(),
                    current.machineChanges(),
                    current.startShift());
            int order = upper.compareTo(current);
            long shift = order > 0 ? 0 : settle();
            if (order < 0 || (order == 0 && shift - current.startShift() <= shiftAllowance)) {
                propagation.keep();
                current = tally.score(shift);
                if (current.compareTo(best) < 0) {
                    best = current;
                    System.arraycopy(graph.after, 0, bestAfter, 0, bestAfter.length);
                }
                trace();
                return true;
            }
        }
        propagation.undo();
        return false;
    }

    private long settle() {
        propagation.steps += graph.taskCount;
        return settling.startShift();
    }

    private void trace() {
        graph.sortByStart(starts);
        paths.trace(ExactAnnealer.OUTRANKS, 1, Double.MIN_NORMAL);
        propagation.steps += graph.taskCount;
    }
}
