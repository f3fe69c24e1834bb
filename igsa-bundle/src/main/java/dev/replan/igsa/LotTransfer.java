package dev.replan.igsa;

import dev.replan.igsa.kernel.Instance;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.problem.Option;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Task;
import dev.replan.model.problem.Timetable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** Carries a plan over to the same problem with other lots. */
final class LotTransfer {
    private LotTransfer() {}

    /** Tasks keep their turn. Those of an order whose lots have changed go where they end first, the rest stay. */
    static Plan plan(Compiled old, Problem problem) {
        Instance instance = old.instance();
        dev.replan.igsa.kernel.Timetable times =
                new dev.replan.igsa.kernel.Timetable(instance, old.solution().sequences());
        Map<TaskKey, Integer> oldTasks = new HashMap<>();
        old.problem().tasks().forEach(task -> oldTasks.put(task.key(), task.index()));
        int[] model = new int[problem.tasks().size()];
        for (Task task : problem.tasks()) {
            model[task.index()] = counterpart(task.key(), oldTasks);
        }
        Timetable table = new Timetable(problem);
        for (Task task : problem.inOrderOf(Comparator.comparingLong(each -> times.start[model[each.index()]]))) {
            boolean asBefore = problem.jobs().get(task.job()).lots()
                    == old.problem().jobs().get(task.job()).lots();
            Option option = task.option(instance.optionMachine[times.option[model[task.index()]]])
                    .orElse(task.options().get(0));
            long notBefore = task.pinnedStart().orElse(0);
            table.place(asBefore ? table.atEnd(task, option, notBefore) : table.bestFit(task, notBefore));
        }
        return problem.time(table.sequences());
    }

    /** The same operation in the old problem: of the same lot, or else of the first lot or the whole order. */
    private static int counterpart(TaskKey key, Map<TaskKey, Integer> oldTasks) {
        Integer whole = oldTasks.getOrDefault(new TaskKey(key.order(), key.operation()), 0);
        return oldTasks.getOrDefault(key, oldTasks.getOrDefault(new TaskKey(key.order(), key.operation(), 1), whole));
    }
}
