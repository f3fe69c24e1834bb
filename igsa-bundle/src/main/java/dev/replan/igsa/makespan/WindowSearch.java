package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.RandomSource;
import dev.replan.igsa.kernel.Solution;
import dev.replan.igsa.kernel.StopRule;
import dev.replan.igsa.kernel.Worker;
import java.util.Arrays;

/**
 * Improves a large plan by tabu search on one window of time after another, where a move costs little. Every longest
 * path crosses every window, so what a window gains, the plan gains.
 */
final class WindowSearch {
    private static final int LEAST_TASKS_PER_MACHINE = 4;
    /** The largest window is this many times the smallest. */
    private static final double SIZE_RANGE = 8;
    /** Keeps the passes over the whole plan cheap beside the search of a window. */
    private static final int MOST_WINDOWS = 60;

    private static final int LEAST_WINDOW = 100;
    private static final int WINDOW_PATIENCE = 400;
    /** A pass over this many tasks between windows costs about as much as a move. */
    private static final int TASKS_PER_ITERATION = 50;

    private final Graph graph;
    private final Worker worker;
    private final Incumbent incumbent;
    private final RandomSource random;
    private final TabuSearch tabuSearch;

    WindowSearch(Graph graph, Worker worker, Incumbent incumbent) {
        this.graph = graph;
        this.worker = worker;
        this.incumbent = incumbent;
        random = worker.random();
        tabuSearch = new TabuSearch(graph, random, worker.settings());
    }

    void run(int bound, StopRule stop) {
        graph.load(incumbent.genes());
        while (incumbent.makespan() > bound && !stop.reached()) {
            Solution best = worker.exchangeBest(incumbent.solution());
            if (best.isBetterThan(incumbent.solution())) {
                incumbent.consider(best);
            }
            improveOneWindow(bound, stop);
            stop.count(1 + graph.shop.taskCount / TASKS_PER_ITERATION);
        }
    }

    private void improveOneWindow(int bound, StopRule stop) {
        int[] genes = inOrderOfTime();
        graph.load(genes);
        int length = graph.length();
        int least = Math.max(
                Math.max(LEAST_WINDOW, genes.length / MOST_WINDOWS), LEAST_TASKS_PER_MACHINE * graph.shop.machineCount);
        int size = (int) Math.min(genes.length, least * StrictMath.pow(SIZE_RANGE, random.nextDouble()));
        int from = Math.max(0, Math.min(genes.length - size, random.nextInt(genes.length + size) - size));
        graph.focusOn(from, from + size);
        int[] improved = genes.clone();
        tabuSearch.setThrift(random.nextInt(TabuSearch.MOST_THRIFT + 1));
        tabuSearch.run(improved, WINDOW_PATIENCE, bound, stop);
        graph.load(improved);
        if (graph.length() <= graph.target() || size == genes.length) {
            incumbent.consider(improved);
        } else if (graph.length() > length) {
            graph.load(genes);
        }
    }

    /** The graph's genes by earliest end or by latest start; either is a topological order. */
    private int[] inOrderOfTime() {
        long[] keys = new long[graph.shop.taskCount];
        boolean early = random.nextBoolean();
        for (int at = 0; at < keys.length; at++) {
            int task = graph.order.tasks[at];
            keys[at] = (long) (early ? graph.end[task] : -graph.tail[task]) << Integer.SIZE | at;
        }
        Arrays.sort(keys);
        int[] genes = new int[keys.length];
        for (int at = 0; at < keys.length; at++) {
            genes[at] = graph.sequences.option[graph.order.tasks[(int) keys[at]]];
        }
        return genes;
    }
}
