package dev.replan.cpsat;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Task;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The tasks that a model may rearrange: a stretch of the known plan's order of work. Those before it stay as they are,
 * and those after it keep their machines and their order.
 */
final class Scope {
    /** Where a task is in relation to the stretch. */
    enum Side {
        BEFORE,
        WITHIN,
        AFTER
    }

    private final Plan known;
    private final List<Task> inOrder;
    private final int[] places;
    private final int first;
    private final int size;

    Scope(Problem problem, Plan known, int first, int size) {
        this.known = known;
        this.first = first;
        this.size = size;
        Map<TaskKey, Integer> rowNumbers = new HashMap<>();
        for (int number = 0; number < known.rows().size(); number++) {
            rowNumbers.put(known.rows().get(number).task(), number);
        }
        long[] starts =
                problem.tasks().stream().mapToLong(task -> row(task).start()).toArray();
        int[] numbers = problem.tasks().stream()
                .mapToInt(task -> rowNumbers.getOrDefault(task.key(), 0))
                .toArray();
        inOrder = problem.tasks().stream()
                .sorted(Comparator.<Task>comparingLong(task -> starts[task.index()])
                        .thenComparingInt(task -> numbers[task.index()]))
                .toList();
        places = new int[inOrder.size()];
        for (int place = 0; place < places.length; place++) {
            places[inOrder.get(place).index()] = place;
        }
    }

    static Scope whole(Problem problem, Plan known) {
        return new Scope(problem, known, 0, problem.tasks().size());
    }

    boolean isWhole() {
        return first == 0 && size >= places.length;
    }

    Plan known() {
        return known;
    }

    /** A task's row in the known plan. */
    Assignment row(Task task) {
        return known.lastRow(task.key()).orElseThrow();
    }

    List<Task> inOrder() {
        return inOrder;
    }

    Side side(Task task) {
        int offset = places[task.index()] - first;
        if (offset < 0) {
            return Side.BEFORE;
        }
        return offset < size ? Side.WITHIN : Side.AFTER;
    }
}
