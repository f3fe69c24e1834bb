package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.RandomSource;
import dev.replan.igsa.kernel.Solution;
import dev.replan.igsa.kernel.StopRule;
import dev.replan.igsa.kernel.Worker;
import java.util.Arrays;

/** Improves a large plan by tabu search on one window of time after another, where a move costs little. */
final class WindowSearch {
    private static final int WINDOW = 1000;
    private static final double PATIENCE = 0.5;
    private static final int THRIFT = 4;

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
        int count = graph.shop.taskCount;
        int[] genes = incumbent.genes().clone();
        graph.load(genes);
        while (incumbent.makespan() > bound && !stop.reached()) {
            genes = inOrderOfTime();
            graph.load(genes);
            int length = graph.length();
            int size = Math.min(count, WINDOW / 2 + random.nextInt(WINDOW));
            int from = Math.max(0, Math.min(count - size, random.nextInt(count + size) - size));
            graph.focusOn(from, from + size);
            int[] improved = genes.clone();
            tabuSearch.setThrift(THRIFT);
            tabuSearch.run(improved, (int) (PATIENCE * size), bound, stop);
            stop.count(1 + count / size * 20L);
            graph.load(improved);
            if (graph.length() <= graph.target()) {
                incumbent.consider(improved);
            } else if (graph.length() > length) {
                graph.load(genes);
            }
            Solution best = worker.exchangeBest(incumbent.solution());
            if (best.isBetterThan(incumbent.solution())) {
                incumbent.consider(best);
            }
        }
    }

    private int[] inOrderOfTime() {
        long[] keys = new long[graph.shop.taskCount];
        boolean early = random.nextBoolean();
        for (int at = 0; at < keys.length; at++) {
            int task = graph.order.tasks[at];
            keys[at] = (long) (early ? graph.end[task] : -graph.tail[task]) << Integer.SIZE | at;
        }
        Arrays.sort(keys);
        int[] genes = new int[keys.length];
        Arrays.setAll(genes, at -> graph.sequences.option[graph.order.tasks[(int) keys[at]]]);
        return genes;
    }
}
