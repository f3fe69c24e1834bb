package dev.replan.orchestrator;

import dev.replan.api.schedule.Timing;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Job;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Task;
import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Order;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Delays a plan's tasks towards target starts, from the last to the first, keeping every sequence. No order gets later
 * than it may be. Forward timing aims at the starts of the plan in force; backward timing at the latest possible.
 */
final class Retimer {
    private final Problem problem;
    private final Timing timing;
    private final long makespan;
    private final Map<String, Long> completions;
    private final Assignment[] rows;
    private final int[] nextOnMachine;

    private Retimer(Problem problem, Plan plan, Timing timing) {
        this.problem = problem;
        this.timing = timing;
        completions = plan.completions();
        makespan = completions.values().stream().reduce(0L, Math::max);
        rows = problem.tasks().stream()
                .map(task -> plan.lastRow(task.key()).orElseThrow())
                .toArray(Assignment[]::new);
        nextOnMachine = new int[rows.length];
        for (int[] sequence : problem.sequencesOf(plan)) {
            for (int position = 0; position < sequence.length; position++) {
                nextOnMachine[sequence[position]] = position + 1 < sequence.length ? sequence[position + 1] : -1;
            }
        }
    }

    /** Takes a valid answer to the problem, which may split orders in another way. */
    static Plan retime(Problem problem, Plan plan, Timing timing) {
        if (timing == Timing.FORWARD && problem.snapshot().plan().isEmpty()) {
            return plan;
        }
        return new Retimer(problem.withLotsOf(plan), plan, timing).retime(plan);
    }

    private Plan retime(Plan plan) {
        IdentityHashMap<Assignment, Assignment> delayed = new IdentityHashMap<>();
        List<Task> byStart = problem.inOrderOf(Comparator.<Task>comparingLong(task -> rows[task.index()].start())
                .thenComparingLong(task -> rows[task.index()].end()));
        for (int position = byStart.size() - 1; position >= 0; position--) {
            Task task = byStart.get(position);
            Assignment row = rows[task.index()];
            rows[task.index()] = delay(task, row);
            delayed.put(row, rows[task.index()]);
        }
        return new Plan(
                plan.rows().stream().map(row -> delayed.getOrDefault(row, row)).toList(), plan.blocked());
    }

    private Assignment delay(Task task, Assignment row) {
        Job job = problem.jobs().get(task.job());
        boolean backward = goesBackward(job);
        long latestEnd = latestEnd(task, job.order(), backward);
        long target =
                backward ? latestEnd : task.planned().map(Assignment::start).orElse(row.start());
        if (task.pinnedStart().isPresent() || target <= row.start()) {
            return row;
        }
        Availability open = problem.snapshot().availability(row.machine());
        long processing = open.working(row.start(), row.end());
        long start = open.startAt(Math.min(open.workedBy(target), open.workedBy(latestEnd) - processing));
        long end = open.endOf(start, processing);
        if (start <= row.start() || end > latestEnd) {
            return row;
        }
        return row.toBuilder()
                .setupStart(open.setupStart(start, open.working(row.setupStart(), row.start())))
                .start(start)
                .end(end)
                .build();
    }

    private boolean goesBackward(Job job) {
        Order order = job.order();
        return !order.urgent()
                && switch (timing) {
                    case FORWARD -> false;
                    case BACKWARD -> true;
                    case HYBRID -> order.due().isPresent() && order.priority() <= 0 && job.fixedUntil() == 0;
                };
    }

    private long latestEnd(Task task, Order order, boolean backward) {
        long allowed = Math.max(order.lateFrom().orElse(makespan), completions.getOrDefault(order.id(), 0L));
        long latest = backward ? allowed : Math.min(allowed, makespan);
        for (int later : problem.successors(task.index())) {
            latest = Math.min(latest, rows[later].start());
        }
        int next = nextOnMachine[task.index()];
        return next < 0 ? latest : Math.min(latest, rows[next].setupStart());
    }
}
