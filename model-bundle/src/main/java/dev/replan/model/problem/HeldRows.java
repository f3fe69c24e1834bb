package dev.replan.model.problem;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the rows of a plan that have not begun and yet must stay: those in the frozen window, those that a machine
 * already in set-up is waiting for, and all that these come after.
 */
final class HeldRows {
    private final Snapshot snapshot;
    private final List<Assignment> open;
    private final Map<TaskKey, Assignment> byTask = new HashMap<>();
    private final Map<TaskKey, Assignment> previousOnMachine = new HashMap<>();
    private final Set<TaskKey> reached = new HashSet<>();
    private final Deque<TaskKey> pending = new ArrayDeque<>();

    private HeldRows(Snapshot snapshot, Plan plan) {
        this.snapshot = snapshot;
        open = snapshot.notBegun(plan);
        Map<String, Assignment> last = new HashMap<>();
        for (Assignment row : open) {
            byTask.put(row.task(), row);
            Assignment previous = last.put(row.machine(), row);
            if (previous != null) {
                previousOnMachine.put(row.task(), previous);
            }
        }
    }

    static List<Assignment> in(Snapshot snapshot, Plan plan, long frozenUntil) {
        List<Assignment> inSetup = snapshot.begun().stream()
                .filter(row -> row.inSetupAt(snapshot.now()))
                .toList();
        return inSetup.isEmpty() && frozenUntil <= snapshot.now()
                ? List.of()
                : new HeldRows(snapshot, plan).find(inSetup, frozenUntil);
    }

    private List<Assignment> find(List<Assignment> inSetup, long frozenUntil) {
        inSetup.forEach(row -> reach(row.task()));
        open.stream().filter(row -> row.setupStart() < frozenUntil).forEach(row -> reach(row.task()));
        while (!pending.isEmpty()) {
            TaskKey task = pending.remove();
            Optional.ofNullable(previousOnMachine.get(task)).ifPresent(row -> reach(row.task()));
            snapshot.predecessors(task).stream().filter(byTask::containsKey).forEach(this::reach);
        }
        return open.stream().filter(row -> reached.contains(row.task())).toList();
    }

    private void reach(TaskKey task) {
        if (reached.add(task)) {
            pending.add(task);
        }
    }
}
