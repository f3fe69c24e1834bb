package dev.replan.igsa.makespan;

import java.util.Arrays;

/** The stretch of the topological order that may change. The work before it and after it stays as it is. */
final class Focus {
    /** For each machine, how many of its tasks lie before the stretch. */
    final int[] fixedBefore;

    final int[] fixedAfter;
    /** The tasks from which a path can leave the stretch along the route. */
    final int[] exits;

    int exitCount;
    int from;
    int to;

    private final TickShop shop;
    private final int[] outside;

    Focus(TickShop shop) {
        this.shop = shop;
        fixedBefore = new int[shop.machineCount];
        fixedAfter = new int[shop.machineCount];
        exits = new int[shop.taskCount];
        outside = new int[shop.nodeCount];
    }

    void set(int first, int end, TopologicalOrder order, Sequences sequences) {
        from = first;
        to = end;
        Arrays.fill(fixedBefore, 0);
        Arrays.fill(fixedAfter, 0);
        Arrays.fill(outside, 1);
        exitCount = 0;
        for (int at = shop.taskCount - 1; at >= 0; at--) {
            int task = order.tasks[at];
            if (at >= to) {
                fixedAfter[sequences.machine[task]]++;
            } else if (at < from) {
                fixedBefore[sequences.machine[task]]++;
            } else {
                outside[task] = 0;
                exits[exitCount] = task;
                exitCount += shop.after.max(task, outside);
            }
        }
    }

    boolean contains(int node) {
        return outside[node] == 0;
    }

    int size() {
        return to - from;
    }
}
