package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.WorkCalendar;
import java.util.Arrays;

/** Short cuts through the orders' routes for the usual case: a chain of tasks whose machines share a calendar. */
final class Routes {
    /** Marks a task whose neighbours must be looked up in the instance: it has several, or their calendars differ. */
    static final int GENERAL = -1;

    /** The node that stands for a missing neighbour. It comes after the tasks and one node for each machine. */
    final int nobody;

    /** Whether the machines' working times differ, so that they can be compared only by the clock. */
    final boolean mixedCalendars;

    final int[] previous;
    final int[] next;
    /** The tasks of each order that nothing waits for. */
    final int[][] finalTasks;

    Routes(Instance instance) {
        int count = instance.taskCount;
        nobody = count + instance.machineCount;
        mixedCalendars = Arrays.stream(instance.calendar).anyMatch(calendar -> calendar != instance.calendar[0]);
        previous = new int[count];
        next = new int[count];
        int[] finals = new int[instance.orderCount];
        for (int task = 0; task < count; task++) {
            previous[task] = onlyNeighbour(instance, task, instance.predecessorStart, instance.predecessors);
            next[task] = onlyNeighbour(instance, task, instance.successorStart, instance.successors);
            finals[instance.order[task]] += isFinal(instance, task) ? 1 : 0;
        }
        finalTasks = new int[instance.orderCount][];
        Arrays.setAll(finalTasks, order -> new int[finals[order]]);
        for (int task = 0; task < count; task++) {
            if (isFinal(instance, task)) {
                finalTasks[instance.order[task]][--finals[instance.order[task]]] = task;
            }
        }
    }

    static boolean isFinal(Instance instance, int task) {
        return instance.successorStart[task] == instance.successorStart[task + 1];
    }

    private int onlyNeighbour(Instance instance, int task, int[] linkStart, int[] links) {
        int count = linkStart[task + 1] - linkStart[task];
        WorkCalendar calendar = instance.calendar[instance.optionMachine[instance.optionStart[task]]];
        if (count > 1 || !keepsTo(instance, task, calendar)) {
            return GENERAL;
        }
        if (count == 0) {
            return nobody;
        }
        return keepsTo(instance, links[linkStart[task]], calendar) ? links[linkStart[task]] : GENERAL;
    }

    private static boolean keepsTo(Instance instance, int task, WorkCalendar calendar) {
        for (int option = instance.optionStart[task]; option < instance.optionStart[task + 1]; option++) {
            if (instance.calendar[instance.optionMachine[option]] != calendar) {
                return false;
            }
        }
        return true;
    }
}
