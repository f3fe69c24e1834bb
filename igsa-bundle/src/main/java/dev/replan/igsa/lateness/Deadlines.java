package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;
import java.util.Arrays;

/** The hard limits within which the soft annealer works: pins hold, and no urgent order gets later. */
final class Deadlines {
    private final Graph graph;
    private final Instance instance;
    private final Tally tally;
    private final long[] orderDeadline;
    private final long[] latestStart;
    private final long[] partDeadline;
    private final int[] pinned;
    private final boolean any;

    Deadlines(Graph graph, Tally tally) {
        this.graph = graph;
        this.tally = tally;
        instance = graph.instance;
        orderDeadline = new long[instance.orderCount];
        latestStart = new long[graph.end.length];
        Arrays.fill(latestStart, Instance.NEVER);
        partDeadline = new long[graph.end.length];
        int[] found = new int[graph.taskCount];
        int count = 0;
        boolean urgent = false;
        for (int task = 0; task < graph.taskCount; task++) {
            urgent |= instance.urgent[instance.order[task]];
            if (instance.pinnedStart[task] != Instance.UNSET) {
                found[count++] = task;
            }
        }
        pinned = Arrays.copyOf(found, count);
        any = urgent || count > 0;
    }

    /** Takes the urgent orders' limits from the graph's plan. */
    void fix() {
        for (int order = 0; order < orderDeadline.length; order++) {
            orderDeadline[order] =
                    instance.urgent[order] ? Math.max(instance.due[order], graph.completion(order)) : Instance.NEVER;
        }
    }

    boolean areMet() {
        for (int task : pinned) {
            if (graph.clockStart(task) != instance.pinnedStart[task]) {
                return false;
            }
        }
        for (int order = 0; any && order < orderDeadline.length; order++) {
            if (tally.completion[order] > orderDeadline[order]) {
                return false;
            }
        }
        return true;
    }

    /** Works out the latest starts in the graph's plan. */
    void trace() {
        for (int at = graph.taskCount - 1; any && at >= 0; at--) {
            int task = graph.order.tasks[at];
            int next = graph.routes.next[task];
            if (next >= 0 && next < graph.taskCount) {
                partDeadline[task] = latestStart[next];
            } else if (Routes.isFinal(instance, task)) {
                long deadline = orderDeadline[instance.order[task]];
                partDeadline[task] =
                        deadline == Instance.NEVER ? deadline : graph.workedAt(graph.machine[task], deadline);
            } else {
                partDeadline[task] = CriticalPaths.latestForSuccessors(graph, task, latestStart);
            }
            latestStart[task] = CriticalPaths.latestStart(graph, task, partDeadline[task], latestStart);
        }
    }

    /** Whether a task may go behind a node. Several such moves together can still break a limit. */
    boolean allow(int task, int option, int behind) {
        if (!any) {
            return true;
        }
        int on = instance.optionMachine[option];
        int follower = graph.after[behind];
        long end = Math.max(graph.readyOn(task, on), graph.end[behind] + graph.setupIn(option, behind, task))
                + instance.optionTime[option];
        return instance.pinnedStart[task] == Instance.UNSET
                && end + graph.setupBetween(task, follower) <= latestStart[follower]
                && graph.convert(end, on, graph.machine[task]) <= partDeadline[task];
    }
}
