package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;
import java.util.Arrays;

/**
 * The start shift that a plan will have when published. A task that could start before its planned time waits for it,
 * as far as that makes no order late and the plan no longer.
 */
final class Settling {
    private final Graph graph;
    private final Instance instance;
    private final Tally tally;
    private final long[] settled;

    Settling(Graph graph, Tally tally) {
        this.graph = graph;
        this.tally = tally;
        instance = graph.instance;
        settled = new long[graph.end.length];
        Arrays.fill(settled, Instance.NEVER);
    }

    long startShift() {
        long makespan = graph.makespan();
        long shift = 0;
        for (int at = graph.taskCount - 1; at >= 0; at--) {
            int task = graph.order.tasks[at];
            int on = graph.machine[task];
            settled[task] = graph.start(task);
            long planned = instance.plannedStart[task];
            if (planned == Instance.UNSET) {
                continue;
            }
            long start = graph.clockStart(task);
            if (start < planned) {
                int order = instance.order[task];
                long deadline = Routes.isFinal(instance, task)
                        ? graph.workedAt(on, Math.min(makespan, Math.max(instance.due[order], tally.completion[order])))
                        : CriticalPaths.latestForSuccessors(graph, task, settled);
                long latest = CriticalPaths.latestStart(graph, task, deadline, settled);
                settled[task] = Math.max(settled[task], Math.min(latest, graph.workedAt(on, planned)));
                start = instance.hasCalendars ? instance.calendar[on].startAt(settled[task]) : settled[task];
            }
            shift += Math.abs(start - planned);
        }
        return shift;
    }
}
