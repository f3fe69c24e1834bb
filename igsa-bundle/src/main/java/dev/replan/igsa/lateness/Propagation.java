package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;
import java.util.Arrays;

/**
 * Retimes only the tasks that a move reaches, in task order, and can take that back.
 *
 * <p>It gives up as soon as the move is bound to cost too much. Past the moved tasks, a task can lose time against its
 * {@linkplain CriticalPaths cause} but never gain any, so the sum of those losses, each priced by its flow, only grows.
 */
final class Propagation {
    double urgentChange;
    double tardinessChange;
    /** The tasks retimed so far, as a measure of effort. */
    long steps;

    private final Graph graph;
    private final Instance instance;
    private final Tally tally;
    private final CriticalPaths paths;
    private final long[] pending;
    private final long[] delay;
    private final int[] visited;
    private final int[] changedOrders;
    private final long[] oldCompletions;
    private int visitedCount;
    private int changedOrderCount;
    private int firstSeed = Integer.MAX_VALUE;
    private int lastSeed;
    private int lastPending;
    private double urgentPrice;
    private double tardinessPrice;

    Propagation(Graph graph, Tally tally, CriticalPaths paths) {
        this.graph = graph;
        this.tally = tally;
        this.paths = paths;
        instance = graph.instance;
        pending = new long[graph.taskCount / Long.SIZE + 1];
        delay = new long[graph.end.length];
        visited = new int[graph.taskCount];
        changedOrders = new int[graph.taskCount];
        oldCompletions = new long[graph.taskCount];
    }

    /** Sets the prices that the paths were traced with. */
    void price(double urgent, double tardiness) {
        urgentPrice = urgent;
        tardinessPrice = tardiness;
    }

    /** Names a node whose machine or neighbour has changed, once the task order is repaired. */
    void seed(int node) {
        if (node < graph.taskCount) {
            firstSeed = Math.min(firstSeed, graph.order.position[node]);
            lastSeed = Math.max(lastSeed, graph.order.position[node]);
            schedule(node);
        }
    }

    /** Retimes from the seeds, unless a pin breaks or the cost is bound to rise by more than the allowance. */
    boolean run(double allowance) {
        urgentChange = 0;
        tardinessChange = 0;
        double bound = 0;
        int counted = 0;
        for (int word = firstSeed >> 6; word <= lastPending >> 6; word++) {
            while (pending[word] != 0) {
                int at = word << 6 | Long.numberOfTrailingZeros(pending[word]);
                pending[word] &= pending[word] - 1;
                int task = graph.order.tasks[at];
                visited[visitedCount++] = task;
                bound += retime(task, at <= lastSeed);
                for (; at >= lastSeed && counted < visitedCount; counted++) {
                    int each = visited[counted];
                    bound += paths.flow[each] * (delay[each] - delay[paths.cause[each]]);
                }
                if (at >= lastSeed && bound > allowance) {
                    Arrays.fill(pending, word, (lastPending >> 6) + 1, 0);
                    return false;
                }
            }
        }
        return true;
    }

    void keep() {
        for (int index = 0; index < visitedCount; index++) {
            delay[visited[index]] = 0;
        }
        if (urgentChange != 0 || tardinessChange != 0) {
            tally.sum();
        }
        reset();
    }

    void undo() {
        for (int index = 0; index < visitedCount; index++) {
            graph.end[visited[index]] -= delay[visited[index]];
            delay[visited[index]] = 0;
        }
        for (int index = changedOrderCount - 1; index >= 0; index--) {
            tally.completion[changedOrders[index]] = oldCompletions[index];
        }
        reset();
    }

    /**
     * Returns what the task adds to the bound beyond its flow. A moved task can keep its end and yet end at another
     * time of day, as its new machine may have another calendar.
     */
    private double retime(int task, boolean mayHaveMoved) {
        long end = graph.earliestEnd(task);
        long change = end - graph.end[task];
        delay[task] = change;
        graph.end[task] = end;
        if (instance.hasPins
                && instance.pinnedStart[task] != Instance.UNSET
                && graph.clockStart(task) != instance.pinnedStart[task]) {
            return Double.POSITIVE_INFINITY;
        }
        if (change == 0 && !(mayHaveMoved && instance.hasCalendars)) {
            return 0;
        }
        schedule(graph.after[task]);
        int next = graph.routes.next[task];
        if (next >= 0 && next < graph.taskCount) {
            schedule(next);
            return 0;
        }
        for (int link = instance.successorStart[task]; link < instance.successorStart[task + 1]; link++) {
            schedule(instance.successors[link]);
        }
        return Routes.isFinal(instance, task) ? recomplete(instance.order[task]) - paths.ownFlow[task] * change : 0;
    }

    private double recomplete(int order) {
        long old = tally.completion[order];
        changedOrders[changedOrderCount] = order;
        oldCompletions[changedOrderCount++] = old;
        tally.completion[order] = graph.completion(order);
        double change = tally.lateness(order, tally.completion[order]) - tally.lateness(order, old);
        if (instance.urgent[order]) {
            urgentChange += change;
            return urgentPrice * change;
        }
        tardinessChange += change;
        return tardinessPrice * change;
    }

    private void schedule(int node) {
        if (node < graph.taskCount) {
            int at = graph.order.position[node];
            pending[at >> 6] |= 1L << at;
            lastPending = Math.max(lastPending, at);
        }
    }

    private void reset() {
        steps += visitedCount;
        visitedCount = 0;
        changedOrderCount = 0;
        firstSeed = Integer.MAX_VALUE;
        lastSeed = 0;
        lastPending = 0;
    }
}
