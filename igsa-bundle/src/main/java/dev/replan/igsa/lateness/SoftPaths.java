package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;
import java.util.Arrays;

/**
 * Heads and tails in which every path counts, the longer the more, instead of the longest alone.
 *
 * <p>Each order's tails are offset so that the paths into it add up to its weight if it is late, and to less the
 * earlier it is. Then {@code exp(head + tail)} is the weight of all orders that a delay at that point would hold up,
 * and one tail for each task serves all orders at once. Weights are in units of the mean weight.
 */
final class SoftPaths {
    /** Keys are finer than seconds, to leave room between neighbours. */
    private static final int KEYS_PER_SECOND = 256;

    final Softness soft = new Softness();
    /** From the beginning of time to the task's end. */
    final double[] head;
    /** From the beginning of time to the arrival of the task's part. */
    final double[] arrival;
    /** From the task's start onwards. */
    final double[] tail;
    /** From the task's end onwards, by way of its own order. */
    final double[] departure;
    /** The weight of the late orders that end after the task, which all need the machines first. */
    final double[] pressure;
    /** Rises strictly along every arc, so a move that keeps the keys in order closes no cycle. */
    final long[] key;

    private final Graph graph;
    private final Instance instance;
    private final Tally tally;
    private final ClockSlopes slopes;
    private final double[] logWeight;
    private final double logMakespanWeight;

    SoftPaths(Graph graph, Tally tally, Prices prices) {
        this.graph = graph;
        this.tally = tally;
        slopes = new ClockSlopes(graph, prices);
        instance = graph.instance;
        int nodes = graph.end.length;
        head = new double[nodes];
        arrival = new double[nodes];
        tail = new double[nodes];
        departure = new double[nodes];
        pressure = new double[nodes];
        key = new long[nodes];
        Arrays.fill(tail, Softness.NO_PATH);
        Arrays.setAll(head, node -> node == graph.routes.nobody ? Softness.NO_PATH : (double) graph.end[node]);
        double unit = prices.taskTime * prices.stretch / prices.step;
        logWeight = new double[instance.orderCount];
        for (int order = 0; order < logWeight.length; order++) {
            boolean counts = !instance.urgent[order] && instance.due[order] != Instance.NEVER;
            logWeight[order] = StrictMath.log(counts ? unit * prices.tardiness * instance.weight[order] : 0);
        }
        logMakespanWeight = StrictMath.log(unit * prices.makespan);
    }

    /** Times the graph exactly and softly, in its present task order, and gives each task a new key. */
    void forward() {
        int[] previous = graph.routes.previous;
        for (int task : graph.order.tasks) {
            int before = graph.before[task];
            int part = previous[task];
            long duration = graph.duration[task];
            graph.end[task] = graph.earliestEnd(task);
            double ready = part == Routes.GENERAL ? generalArrival(task) : head[part];
            double release = (double) graph.release[task];
            arrival[task] = ready > release ? ready : release;
            head[task] = soft.max(arrival[task], head[before] + graph.setup[task]) + duration;
            double middle = head[task] - 0.5 * duration;
            if (graph.routes.mixedCalendars) {
                middle = (double) instance.calendar[graph.machine[task]].startAt((long) middle);
            }
            key[task] = Math.max((long) (middle * KEYS_PER_SECOND), Math.max(key[before], lastKeyBefore(task)) + 2);
        }
        tally.recount();
    }

    void backward() {
        endOrders();
        double behind = 0;
        int[] next = graph.routes.next;
        for (int at = graph.taskCount - 1; at >= 0; at--) {
            int task = graph.order.tasks[at];
            int part = next[task];
            if (part >= 0 && part < graph.taskCount) {
                departure[task] = tail[part];
            } else if (Routes.isFinal(instance, task)) {
                behind += soft.exp(head[task] + departure[task]);
            } else {
                departure[task] = generalDeparture(task);
            }
            int follower = graph.after[task];
            tail[task] = soft.max(departure[task], tail[follower] + graph.setup[follower]) + graph.duration[task];
            pressure[task] = behind;
        }
    }

    /** The greatest key among the tasks whose parts this one waits for. */
    long lastKeyBefore(int task) {
        int part = graph.routes.previous[task];
        if (part != Routes.GENERAL) {
            return key[part];
        }
        long last = 0;
        for (int link = instance.predecessorStart[task]; link < instance.predecessorStart[task + 1]; link++) {
            last = Math.max(last, key[instance.predecessors[link]]);
        }
        return last;
    }

    /** The least key among the tasks that wait for this one's part. */
    long firstKeyAfter(int task) {
        long first = Long.MAX_VALUE;
        for (int link = instance.successorStart[task]; link < instance.successorStart[task + 1]; link++) {
            first = Math.min(first, key[instance.successors[link]]);
        }
        return first;
    }

    /** Sets the tails of the final tasks. */
    private void endOrders() {
        for (int order = 0; order < logWeight.length; order++) {
            double completion = Softness.NO_PATH;
            long lateness = Long.MIN_VALUE;
            long due = Math.max(instance.due[order], instance.leastCompletion[order]);
            boolean counts = logWeight[order] > Double.NEGATIVE_INFINITY;
            for (int task : graph.routes.finalTasks[order]) {
                long dueWork = counts ? graph.workedAt(graph.machine[task], due) : 0;
                departure[task] = (double) -dueWork;
                completion = soft.max(completion, head[task] - dueWork);
                lateness = Math.max(lateness, graph.end[task] - dueWork);
            }
            double offset = counts
                    ? soft.tau * (logWeight[order] + slopes.log(order)) - soft.max(0, (double) -lateness) - completion
                    : Softness.NO_PATH;
            for (int task : graph.routes.finalTasks[order]) {
                departure[task] += offset;
            }
        }
        if (logMakespanWeight > Double.NEGATIVE_INFINITY) {
            endShop();
        }
    }

    private void endShop() {
        long end = graph.makespan();
        double makespan = Softness.NO_PATH;
        for (int[] finals : graph.routes.finalTasks) {
            for (int task : finals) {
                makespan = soft.max(makespan, head[task] - graph.workedAt(graph.machine[task], end));
            }
        }
        for (int[] finals : graph.routes.finalTasks) {
            for (int task : finals) {
                double offset = soft.tau * logMakespanWeight - makespan - graph.workedAt(graph.machine[task], end);
                departure[task] = soft.max(departure[task], offset);
            }
        }
    }

    private double generalArrival(int task) {
        double latest = Softness.NO_PATH;
        for (int link = instance.predecessorStart[task]; link < instance.predecessorStart[task + 1]; link++) {
            int part = instance.predecessors[link];
            latest = soft.max(latest, head[part] + lag(part, task));
        }
        return latest;
    }

    private double generalDeparture(int task) {
        double longest = Softness.NO_PATH;
        for (int link = instance.successorStart[task]; link < instance.successorStart[task + 1]; link++) {
            int part = instance.successors[link];
            longest = soft.max(longest, tail[part] + lag(task, part));
        }
        return longest;
    }

    /** How far the second task's working time is ahead of the first one's when the part passes between them. */
    private long lag(int from, int to) {
        return graph.endSeenFrom(from, graph.machine[to]) - graph.end[from];
    }
}
