package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.Solution;
import dev.replan.igsa.kernel.Timetable;
import dev.replan.igsa.kernel.Worker;

/** One thread's best plan. Ticks only guide the search: a plan gets in here by its score in seconds. */
final class Incumbent {
    private final Graph graph;
    private final Worker worker;
    private Solution solution;
    private int[] genes;
    private int makespan;

    Incumbent(Graph graph, Worker worker, Solution start, Timetable timed) {
        this.graph = graph;
        this.worker = worker;
        solution = start;
        genes = genesOf(timed);
        graph.deadlines.keep(timed);
        graph.load(genes);
        makespan = graph.makespan();
        graph.aimAt(makespan - 1);
    }

    Solution solution() {
        return solution;
    }

    int[] genes() {
        return genes;
    }

    /** In ticks. */
    int makespan() {
        return makespan;
    }

    /** Loads a plan, aims just below the best makespan, and returns the plan as a solution if it is valid. */
    Solution consider(int[] candidate) {
        graph.load(candidate);
        int[][] sequences = graph.sequences.copyRows();
        Timetable timed = new Timetable(graph.shop.instance, sequences);
        Solution result = timed.isValid() ? new Solution(sequences, timed.score()) : solution;
        if (result.isBetterThan(solution)) {
            solution = result;
            genes = candidate.clone();
            makespan = graph.makespan();
            graph.deadlines.keep(timed);
            worker.offer(result);
        }
        graph.aimAt(makespan - 1);
        return result;
    }

    /** Considers another thread's plan, and leaves it in the graph. */
    void consider(Solution other) {
        consider(genesOf(new Timetable(graph.shop.instance, other.sequences())));
    }

    private static int[] genesOf(Timetable timed) {
        int[] genes = new int[timed.topological.length];
        for (int at = 0; at < genes.length; at++) {
            genes[at] = timed.option[timed.topological[at]];
        }
        return genes;
    }
}
