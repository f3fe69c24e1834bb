package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.Changeovers;
import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.WorkCalendar;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * An instance in ticks, with the timing rule. The nodes of its graph are the tasks, then a terminal for each task, then
 * one for each machine, which stands both before its first task and after its last.
 */
final class TickShop {
    final Instance instance;
    final TickScale scale;
    final int taskCount;
    final int machineCount;
    final int nodeCount;
    final int[] optionStart;
    final int[] optionMachine;
    final int[] optionTask;
    final int[] optionTime;
    final int[] optionFixture;
    final int[] release;
    final int[] machineReady;
    /** By node. */
    final int[] family;

    final Links before;
    final Links after;
    final boolean hasSetups;
    /** Whether a machine is ever closed while another is open. */
    final boolean hasCalendars;

    final boolean isFlexible;
    /** Whether a task simply ends its processing time after its two predecessors. */
    final boolean isPlain;

    private final Changeovers changeovers;
    private final WorkCalendar[] calendar;

    TickShop(Instance instance, long makespan) {
        this.instance = instance;
        scale = new TickScale(instance, makespan);
        taskCount = instance.taskCount;
        machineCount = instance.machineCount;
        nodeCount = 2 * taskCount + machineCount;
        optionStart = instance.optionStart;
        optionMachine = instance.optionMachine;
        optionTask = new int[optionMachine.length];
        optionTime = new int[optionMachine.length];
        optionFixture = new int[optionMachine.length];
        release = new int[taskCount];
        for (int task = 0; task < taskCount; task++) {
            compileTask(task);
        }
        machineReady = new int[machineCount];
        calendar = new WorkCalendar[machineCount];
        family = Arrays.copyOf(instance.family, nodeCount);
        Map<WorkCalendar, WorkCalendar> converted = new IdentityHashMap<>();
        for (int machine = 0; machine < machineCount; machine++) {
            machineReady[machine] = scale.instant(instance.machineReady[machine]);
            family[machineNode(machine)] = instance.machineFamily[machine];
            calendar[machine] = converted.computeIfAbsent(instance.calendar[machine], scale::calendar);
        }
        changeovers = instance.changeovers.convert(scale::duration);
        before = new Links(instance.predecessorStart, instance.predecessors, this::waitsForRelease);
        after = new Links(instance.successorStart, instance.successors, this::isPinned);
        hasSetups = instance.hasSetups;
        hasCalendars = converted.values().stream().anyMatch(open -> !open.isAlwaysOpen());
        isFlexible = optionMachine.length > taskCount;
        isPlain = !hasSetups && !hasCalendars && before.chains && after.chains;
    }

    int machineNode(int machine) {
        return 2 * taskCount + machine;
    }

    boolean isPinned(int task) {
        return instance.pinnedStart[task] != Instance.UNSET;
    }

    /** The set-up of an option that follows the given node on its machine. */
    int setup(int previous, int option) {
        return hasSetups
                ? optionFixture[option]
                        + (int) changeovers.time(optionMachine[option], family[previous], family[optionTask[option]])
                : 0;
    }

    /** When work ends on a machine that is free from one tick, for a part that is ready from another. */
    int end(int machine, int free, int setup, int ready, int time) {
        if (hasCalendars && calendar[machine] != WorkCalendar.ALWAYS_OPEN) {
            WorkCalendar open = calendar[machine];
            return (int) open.advance(open.start(free, setup, ready), time);
        }
        return Math.max(ready, free + setup) + time;
    }

    /** The tail of work that is followed by the given tail, where tails count back from the target. */
    int tailBefore(int machine, int tail, int work, int target) {
        if (hasCalendars && calendar[machine] != WorkCalendar.ALWAYS_OPEN) {
            return target - (int) calendar[machine].retreat((long) target - tail, work);
        }
        return tail + work;
    }

    private void compileTask(int task) {
        release[task] = scale.instant(Math.max(instance.release[task], instance.pinnedStart[task]));
        for (int option = optionStart[task]; option < optionStart[task + 1]; option++) {
            optionTask[option] = task;
            optionTime[option] = scale.duration(instance.optionTime[option]);
            optionFixture[option] = scale.duration(instance.optionFixture[option]);
        }
    }

    private boolean waitsForRelease(int task) {
        return release[task] > release[instance.predecessors[instance.predecessorStart[task]]];
    }
}
