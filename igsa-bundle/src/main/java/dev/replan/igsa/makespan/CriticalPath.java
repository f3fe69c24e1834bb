package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.RandomSource;

/**
 * One longest path through the focus, drawn at random among equals, with the figures that estimates need laid side by
 * side. It fills its arrays from {@link #first} to their end.
 */
final class CriticalPath {
    final int[] tasks;
    final int[] ready;
    final int[] time;
    final int[] routeTail;
    int first;

    private final Graph graph;
    private final RandomSource random;

    CriticalPath(Graph graph, RandomSource random) {
        this.graph = graph;
        this.random = random;
        tasks = new int[graph.shop.taskCount];
        ready = new int[tasks.length];
        time = new int[tasks.length];
        routeTail = new int[tasks.length];
    }

    void trace() {
        TickShop shop = graph.shop;
        Sequences sequences = graph.sequences;
        int at = tasks.length;
        int task = drawLastTask();
        long coins = random.nextLong();
        while (graph.focus.contains(task)) {
            int onRoute = shop.before.chains ? shop.before.first[task] : shop.before.argMax(task, graph.end);
            int onMachine = sequences.previous[task];
            at--;
            tasks[at] = task;
            ready[at] = graph.end[onRoute];
            time[at] = sequences.time[task];
            routeTail[at] = graph.routeTail(task);
            int free = graph.end[onMachine];
            int setUp = shop.isPlain ? free : shop.end(sequences.machine[task], free, 0, 0, sequences.setup[task]);
            task = ready[at] + (int) (coins >>> at & 1) > setUp ? onRoute : onMachine;
        }
        first = at;
    }

    /** The last index of the block, a run of neighbours on one machine, that holds the given index. */
    int blockEnd(int inside) {
        int last = inside;
        while (last + 1 < tasks.length && graph.sequences.next[tasks[last]] == tasks[last + 1]) {
            last++;
        }
        return last;
    }

    /** The first index of the block that holds the given index. */
    int blockStart(int inside) {
        int start = inside;
        while (start > first && graph.sequences.next[tasks[start - 1]] == tasks[start]) {
            start--;
        }
        return start;
    }

    private int drawLastTask() {
        Focus focus = graph.focus;
        int chosen = -1;
        int found = 0;
        for (int exit = 0; exit < focus.exitCount; exit++) {
            int task = focus.exits[exit];
            if (graph.end[task] + graph.routeTail(task) == graph.length() && random.nextInt(++found) == 0) {
                chosen = task;
            }
        }
        for (int machine = 0; focus.to < tasks.length && machine < graph.shop.machineCount; machine++) {
            int task = graph.lastInFocus(machine);
            if (task >= 0
                    && graph.end[task] + graph.setupTail(machine, graph.sequences.next[task]) == graph.length()
                    && random.nextInt(++found) == 0) {
                chosen = task;
            }
        }
        return found == 0 ? focus.exits[0] : chosen;
    }
}
