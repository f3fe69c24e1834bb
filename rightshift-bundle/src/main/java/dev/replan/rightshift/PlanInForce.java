package dev.replan.rightshift;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Blocked;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.problem.Option;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What the plan in force says of a problem's tasks: which are new, which keep a place, and in what order. */
final class PlanInForce {
    private final Problem problem;
    private final Plan plan;
    private final Set<TaskKey> wasBlocked;

    PlanInForce(Problem problem) {
        this.problem = problem;
        plan = problem.snapshot().plan().orElse(Plan.EMPTY);
        wasBlocked = plan.blocked().stream().map(Blocked::task).collect(Collectors.toSet());
    }

    /** The row whose place a task keeps. Work that was blocked has none, even if a piece of it once ran. */
    Optional<Assignment> row(Task task) {
        return wasBlocked.contains(task.key()) ? Optional.empty() : task.planned();
    }

    /** The task's option on its planned machine, while it can still run there. */
    Optional<Option> option(Task task) {
        return row(task).flatMap(row -> task.option(problem.machineIndex(row.machine())));
    }

    boolean isNew(Task task) {
        return task.planned().isEmpty() && !wasBlocked.contains(task.key());
    }

    /** The tasks by planned start. Those with no place come last, unless one with a place waits for them. */
    List<Task> byPlannedStart() {
        List<Assignment> rows = new ArrayList<>(plan.rows());
        rows.sort(Comparator.comparingLong(Assignment::start));
        IdentityHashMap<Assignment, Integer> places = new IdentityHashMap<>(rows.size());
        rows.forEach(row -> places.put(row, places.size()));
        int[] rank = new int[problem.tasks().size()];
        for (int task = rank.length - 1; task >= 0; task--) {
            rank[task] = row(problem.tasks().get(task)).map(places::get).orElse(Integer.MAX_VALUE);
            for (int later : problem.successors(task)) {
                rank[task] = Math.min(rank[task], rank[later]);
            }
        }
        // No task has a higher rank or index than one that waits for it, so this order keeps every route.
        long[] keys = new long[rank.length];
        Arrays.setAll(keys, task -> (long) rank[task] << Integer.SIZE | task);
        Arrays.sort(keys);
        return Arrays.stream(keys)
                .mapToObj(key -> problem.tasks().get((int) key))
                .toList();
    }
}
