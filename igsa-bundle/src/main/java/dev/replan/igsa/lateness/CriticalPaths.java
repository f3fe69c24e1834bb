package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;
import java.util.Arrays;

/**
 * What holds the late orders up. Each task has one cause, the node that it waited for last, so the causes form trees.
 * The price of a late order's time flows up its tree, and a task's flow is what a second's delay of it costs at least.
 */
final class CriticalPaths {
    private static final long UNLIMITED = Instance.NEVER;

    /** The latest start that makes no figure worse. */
    final long[] latestStart;
    /** The latest end that the task's own order allows. */
    final long[] partDeadline;

    final int[] cause;
    final double[] flow;
    /** The part of a task's flow that does not come from the next task on its machine. */
    final double[] partFlow;
    /** The part of a final task's flow that comes from its own order. */
    final double[] ownFlow;
    /** The tasks with a flow. */
    final int[] critical;

    int criticalCount;

    private final Graph graph;
    private final Instance instance;
    private final Tally tally;

    CriticalPaths(Graph graph, Tally tally) {
        this.graph = graph;
        this.tally = tally;
        instance = graph.instance;
        int nodes = graph.end.length;
        latestStart = new long[nodes];
        Arrays.fill(latestStart, UNLIMITED);
        partDeadline = new long[nodes];
        cause = new int[nodes];
        Arrays.fill(cause, graph.routes.nobody);
        flow = new double[nodes];
        partFlow = new double[nodes];
        ownFlow = new double[nodes];
        critical = new int[nodes];
    }

    /** Traces the paths anew, given the prices of a weighted second late and of a second of makespan. */
    void trace(double urgentPrice, double tardinessPrice, double makespanPrice) {
        Arrays.fill(flow, 0);
        long makespan = makespanPrice > 0 ? graph.makespan() : UNLIMITED;
        double unclaimed = makespanPrice;
        criticalCount = 0;
        for (int at = graph.taskCount - 1; at >= 0; at--) {
            int task = graph.order.tasks[at];
            int next = graph.routes.next[task];
            if (next >= 0 && next < graph.taskCount) {
                partDeadline[task] = latestStart[next];
            } else if (Routes.isFinal(instance, task)) {
                int order = instance.order[task];
                long end = graph.clockEnd(task);
                long allowed = Math.min(makespan, Math.max(instance.due[order], tally.completion[order]));
                partDeadline[task] = allowed == UNLIMITED ? UNLIMITED : graph.workedAt(graph.machine[task], allowed);
                boolean late = end > instance.due[order] && end == tally.completion[order];
                ownFlow[task] =
                        late ? instance.weight[order] * (instance.urgent[order] ? urgentPrice : tardinessPrice) : 0;
                flow[task] += ownFlow[task] + (end == makespan ? unclaimed : 0);
                unclaimed = end == makespan ? 0 : unclaimed;
            } else {
                partDeadline[task] = latestForSuccessors(graph, task, latestStart);
            }
            latestStart[task] = latestStart(graph, task, partDeadline[task], latestStart);
            int follower = graph.after[task];
            partFlow[task] = flow[task] - (cause[follower] == task ? flow[follower] : 0);
            if (flow[task] > 0) {
                cause[task] = causeOf(task);
                flow[cause[task]] += flow[task];
                critical[criticalCount++] = task;
            }
        }
    }

    /** The latest start of a task, given the latest end for its order and the latest starts of the tasks after it. */
    static long latestStart(Graph graph, int task, long partDeadline, long[] latest) {
        if (graph.instance.hasPins && graph.instance.pinnedStart[task] != Instance.UNSET) {
            return graph.release[task];
        }
        int follower = graph.after[task];
        return Math.min(partDeadline, latest[follower] - graph.setup[follower]) - graph.duration[task];
    }

    static long latestForSuccessors(Graph graph, int task, long[] latest) {
        Instance instance = graph.instance;
        long deadline = UNLIMITED;
        for (int link = instance.successorStart[task]; link < instance.successorStart[task + 1]; link++) {
            int next = instance.successors[link];
            if (latest[next] < UNLIMITED / 2) {
                deadline = Math.min(deadline, graph.convert(latest[next], graph.machine[next], graph.machine[task]));
            }
        }
        return deadline;
    }

    private int causeOf(int task) {
        long start = graph.start(task);
        if (graph.end[graph.before[task]] + graph.setup[task] == start) {
            return graph.before[task];
        }
        for (int link = instance.predecessorStart[task]; link < instance.predecessorStart[task + 1]; link++) {
            if (graph.endSeenFrom(instance.predecessors[link], graph.machine[task]) == start) {
                return instance.predecessors[link];
            }
        }
        return graph.routes.nobody;
    }
}
