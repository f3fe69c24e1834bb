package dev.replan.igsa.kernel;

import java.util.Arrays;

/**
 * The work that can still change, compiled once into primitive arrays that all threads read and nobody writes.
 *
 * <p>Times are seconds. Tasks are numbered so that each comes after its predecessors. The options of task {@code t}
 * are {@code optionStart[t]} up to but excluding {@code optionStart[t + 1]}; predecessors and successors are laid out
 * the same way.
 */
public final class Instance {
    /** No task, machine or option. */
    public static final int NONE = -1;
    /** The pinned or planned start of a task that has none. */
    public static final long UNSET = Long.MIN_VALUE;
    /** The due date of an order that is never late; small enough to add to without overflow. */
    public static final long NEVER = Long.MAX_VALUE / 8;

    public final int taskCount;
    public final int machineCount;
    public final int orderCount;

    public final int[] predecessorStart;
    public final int[] predecessors;
    public final int[] successorStart;
    public final int[] successors;
    /** The earliest start of processing. */
    public final long[] release;

    public final int[] order;
    /** Families count from 1; 0 is no family. */
    public final int[] family;
    /** When processing must start, or {@link #UNSET}. */
    public final long[] pinnedStart;
    /** The machine in the plan in force, or {@link #NONE}. */
    public final int[] plannedMachine;
    /** The start in the plan in force, or {@link #UNSET}. */
    public final long[] plannedStart;

    public final int[] optionStart;
    public final int[] optionMachine;
    public final long[] optionTime;
    public final long[] optionFixture;

    public final long[] machineReady;
    public final int[] machineFamily;
    /** Machines with the same open time share one object. */
    public final WorkCalendar[] calendar;

    public final Changeovers changeovers;

    /** The due date, or {@link #NEVER}. An urgent order always has one. */
    public final long[] due;

    public final double[] weight;
    public final boolean[] urgent;
    /** The end of the order's work that can no longer change. */
    public final long[] leastCompletion;
    /** The end of all work that can no longer change. */
    public final long leastMakespan;

    public final boolean hasSetups;
    public final boolean hasCalendars;
    public final boolean hasPins;
    public final boolean hasPlanInForce;
    public final boolean hasDueDates;

    Instance(InstanceBuilder source) {
        order = source.order.build().toArray();
        machineReady = source.machineReady.build().toArray();
        due = source.due.build().toArray();
        taskCount = order.length;
        machineCount = machineReady.length;
        orderCount = due.length;
        predecessorStart = source.predecessorStart.add(source.linkCount).build().toArray();
        predecessors = source.predecessors.build().toArray();
        successorStart = new int[taskCount + 1];
        successors = new int[predecessors.length];
        invertPredecessors();
        release = source.release.build().toArray();
        family = source.family.build().toArray();
        pinnedStart = source.pinnedStart.build().toArray();
        plannedMachine = source.plannedMachine.build().toArray();
        plannedStart = source.plannedStart.build().toArray();
        optionStart = source.optionStart.add(source.optionCount).build().toArray();
        optionMachine = source.optionMachine.build().toArray();
        optionTime = source.optionTime.build().toArray();
        optionFixture = source.optionFixture.build().toArray();
        machineFamily = source.machineFamily.build().toArray();
        calendar = source.calendars.toArray(WorkCalendar[]::new);
        changeovers = source.changeovers;
        weight = source.weight.build().toArray();
        urgent = new boolean[orderCount];
        source.urgent.stream().forEach(index -> urgent[index] = true);
        leastCompletion = source.leastCompletion.build().toArray();
        leastMakespan = Math.max(
                source.leastMakespan, Arrays.stream(leastCompletion).max().orElse(0));
        hasSetups = changeovers.takeTime() || Arrays.stream(optionFixture).anyMatch(time -> time > 0);
        hasCalendars = Arrays.stream(calendar).anyMatch(open -> !open.isAlwaysOpen());
        hasPins = Arrays.stream(pinnedStart).anyMatch(start -> start != UNSET);
        hasPlanInForce = Arrays.stream(plannedMachine).anyMatch(machine -> machine != NONE);
        hasDueDates = Arrays.stream(due).anyMatch(date -> date != NEVER);
    }

    /** The option that runs the task on the machine, or {@link #NONE}. */
    public int optionOn(int task, int machine) {
        for (int option = optionStart[task]; option < optionStart[task + 1]; option++) {
            if (optionMachine[option] == machine) {
                return option;
            }
        }
        return NONE;
    }

    /** The fixture and changeover of a task in one of its options, after a task of the given family. */
    public long setup(int previousFamily, int task, int option) {
        return optionFixture[option] + changeovers.time(optionMachine[option], previousFamily, family[task]);
    }

    private void invertPredecessors() {
        for (int predecessor : predecessors) {
            successorStart[predecessor + 1]++;
        }
        for (int task = 0; task < taskCount; task++) {
            successorStart[task + 1] += successorStart[task];
        }
        int[] next = successorStart.clone();
        for (int task = 0; task < taskCount; task++) {
            for (int link = predecessorStart[task]; link < predecessorStart[task + 1]; link++) {
                successors[next[predecessors[link]]++] = task;
            }
        }
    }
}
