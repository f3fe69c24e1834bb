package dev.replan.igsa.kernel;

import java.util.Arrays;

/** Machine sequences timed from nothing, each task as early as it can be: the reference for the incremental searches. */
public final class Timetable {
    public final int[] option;
    public final long[] start;
    public final long[] end;
    /** When each order is complete. */
    public final long[] completion;
    /** All tasks, each after its predecessors in its order and on its machine. */
    public final int[] topological;

    private final Instance instance;
    private long makespan;
    private boolean valid = true;

    /** Times sequences that hold every task once, on a machine that can run it. */
    public Timetable(Instance instance, int[][] sequences) {
        this.instance = instance;
        int count = instance.taskCount;
        option = new int[count];
        start = new long[count];
        end = new long[count];
        topological = new int[count];
        completion = instance.leastCompletion.clone();
        makespan = instance.leastMakespan;
        int[] before = new int[count];
        int[] after = new int[count];
        int[] waiting = new int[count];
        Arrays.fill(after, Instance.NONE);
        int queued = 0;
        for (int machine = 0; machine < sequences.length; machine++) {
            int previous = Instance.NONE;
            for (int task : sequences[machine]) {
                option[task] = instance.optionOn(task, machine);
                before[task] = previous;
                waiting[task] = instance.predecessorStart[task + 1] - instance.predecessorStart[task];
                if (previous != Instance.NONE) {
                    after[previous] = task;
                    waiting[task]++;
                } else if (waiting[task] == 0) {
                    topological[queued++] = task;
                }
                previous = task;
            }
        }
        for (int done = 0; done < queued; done++) {
            int task = topological[done];
            time(task, before[task]);
            for (int link = instance.successorStart[task]; link < instance.successorStart[task + 1]; link++) {
                if (--waiting[instance.successors[link]] == 0) {
                    topological[queued++] = instance.successors[link];
                }
            }
            if (after[task] != Instance.NONE && --waiting[after[task]] == 0) {
                topological[queued++] = after[task];
            }
        }
        valid &= queued == count;
    }

    /** Whether the sequences have no cycle and meet every pin. */
    public boolean isValid() {
        return valid;
    }

    public long makespan() {
        return makespan;
    }

    /** The score under the default objective; an instance compiled for the makespan objective has no due dates. */
    public Score score() {
        double urgentLateness = 0;
        double tardiness = 0;
        for (int order = 0; order < instance.orderCount; order++) {
            double late = instance.weight[order] * Math.max(0, completion[order] - instance.due[order]);
            urgentLateness += instance.urgent[order] ? late : 0;
            tardiness += instance.urgent[order] ? 0 : late;
        }
        int machineChanges = 0;
        long startShift = 0;
        for (int task = 0; instance.hasPlanInForce && task < instance.taskCount; task++) {
            if (instance.plannedMachine[task] != Instance.NONE) {
                machineChanges += instance.plannedMachine[task] == instance.optionMachine[option[task]] ? 0 : 1;
                startShift += Math.abs(start[task] - instance.plannedStart[task]);
            }
        }
        return new Score(urgentLateness, tardiness, makespan, machineChanges, startShift);
    }

    private void time(int task, int previous) {
        int machine = instance.optionMachine[option[task]];
        long ready = Math.max(instance.release[task], instance.pinnedStart[task]);
        for (int link = instance.predecessorStart[task]; link < instance.predecessorStart[task + 1]; link++) {
            ready = Math.max(ready, end[instance.predecessors[link]]);
        }
        boolean first = previous == Instance.NONE;
        long free = first ? instance.machineReady[machine] : end[previous];
        int family = first ? instance.machineFamily[machine] : instance.family[previous];
        long setup = instance.setup(family, task, option[task]);
        long time = instance.optionTime[option[task]];
        WorkCalendar calendar = instance.calendar[machine];
        start[task] = instance.hasCalendars ? calendar.start(free, setup, ready) : Math.max(ready, free + setup);
        end[task] = instance.hasCalendars ? calendar.advance(start[task], time) : start[task] + time;
        valid &= instance.pinnedStart[task] == Instance.UNSET || instance.pinnedStart[task] == start[task];
        completion[instance.order[task]] = Math.max(completion[instance.order[task]], end[task]);
        makespan = Math.max(makespan, end[task]);
    }
}
