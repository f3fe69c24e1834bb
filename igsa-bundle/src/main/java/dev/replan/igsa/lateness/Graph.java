package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.Timetable;
import dev.replan.igsa.kernel.WorkCalendar;
import java.util.Arrays;

/**
 * One thread's plan under change: each machine's tasks as a ring through the machine's own node, and their ends.
 *
 * <p>A task's times are in the working time of its machine, in which closed time does not exist. So calendars cost
 * nothing except where a part passes between machines whose calendars differ, and where an order ends.
 */
final class Graph {
    final Instance instance;
    final Routes routes;
    final int taskCount;
    final TaskOrder order;

    final int[] option;
    final int[] machine;
    final int[] family;
    final int[] before;
    final int[] after;
    final long[] duration;
    final long[] setup;
    /** The release or the pinned start. */
    final long[] release;
    /** For a machine's own node, when it is ready. */
    final long[] end;

    long processing;
    /** Kept only when the objective counts it. */
    double changeoverCost;

    int machineChanges;

    private final Ranking ranking;
    private final int[] lastAnchor;

    Graph(Ranking ranking) {
        this.ranking = ranking;
        instance = ranking.instance;
        routes = new Routes(instance);
        taskCount = instance.taskCount;
        int nodes = routes.nobody + 1;
        option = new int[nodes];
        machine = new int[nodes];
        family = Arrays.copyOf(instance.family, nodes);
        before = new int[nodes];
        after = new int[nodes];
        duration = new long[nodes];
        setup = new long[nodes];
        release = new long[nodes];
        end = new long[nodes];
        lastAnchor = new int[instance.optionMachine.length];
        Arrays.fill(lastAnchor, routes.nobody);
        machine[routes.nobody] = Instance.NONE;
        for (int index = 0; index < instance.machineCount; index++) {
            machine[taskCount + index] = index;
            family[taskCount + index] = instance.machineFamily[index];
            end[taskCount + index] = workedAt(index, instance.machineReady[index]);
        }
        order = new TaskOrder(this);
    }

    /** Replaces the plan by valid sequences. */
    void load(int[][] sequences) {
        Timetable timetable = new Timetable(instance, sequences);
        processing = 0;
        changeoverCost = 0;
        machineChanges = 0;
        for (int index = 0; index < sequences.length; index++) {
            int ring = taskCount + index;
            before[ring] = ring;
            after[ring] = ring;
            for (int task : sequences[index]) {
                insert(task, timetable.option[task], before[ring]);
                end[task] = workedAt(index, timetable.start[task]) + duration[task];
            }
        }
        order.reset(timetable.topological);
        order.sortBy(timetable.start);
    }

    /** Brings the task order back to the order in time, with the help of a spare array. */
    void sortByStart(long[] spare) {
        for (int task = 0; task < taskCount; task++) {
            spare[task] = routes.mixedCalendars ? clockStart(task) : start(task);
        }
        order.sortBy(spare);
    }

    /** The sequences that a copy of {@link #after} describes. */
    int[][] sequences(int[] successors) {
        int[][] sequences = new int[instance.machineCount][];
        int[] buffer = new int[taskCount];
        for (int index = 0; index < sequences.length; index++) {
            int length = 0;
            for (int task = successors[taskCount + index]; task < taskCount; task = successors[task]) {
                buffer[length++] = task;
            }
            sequences[index] = Arrays.copyOf(buffer, length);
        }
        return sequences;
    }

    /** Puts a task behind another node in one of its options. Ends and the task order are left to the caller. */
    void move(int task, int newOption, int behind) {
        int follower = after[task];
        after[before[task]] = follower;
        before[follower] = before[task];
        setup[follower] = setupBetween(before[task], follower);
        processing -= duration[task];
        changeoverCost -= costOfInserting(task, machine[task], before[task], follower);
        machineChanges -= changesMachine(task, machine[task]);
        insert(task, newOption, behind);
    }

    /** 1 if the plan in force has the task on another machine, else 0. */
    int changesMachine(int task, int to) {
        int planned = instance.plannedMachine[task];
        return planned == Instance.NONE || planned == to ? 0 : 1;
    }

    /** The set-up that a node would need, in its present option, behind another node. */
    long setupBetween(int first, int second) {
        return second < taskCount ? setupIn(option[second], first, second) : 0;
    }

    long setupIn(int taskOption, int first, int task) {
        return instance.optionFixture[taskOption]
                + instance.changeovers.time(instance.optionMachine[taskOption], family[first], family[task]);
    }

    /** What a task between two nodes of a machine adds to the changeover cost. */
    double costOfInserting(int task, int on, int first, int second) {
        if (!ranking.isWeighted()) {
            return 0;
        }
        double cost = ranking.changeoverCost(on, family[first], family[task]);
        return second >= taskCount
                ? cost
                : cost
                        + ranking.changeoverCost(on, family[task], family[second])
                        - ranking.changeoverCost(on, family[first], family[second]);
    }

    /** When the task's part is there. */
    long ready(int task) {
        return readyOn(task, machine[task]);
    }

    /** When the task's part is there, in the working time of one of its machines. */
    long readyOn(int task, int on) {
        int previous = routes.previous[task];
        return previous == Routes.GENERAL ? readyInGeneral(task, on) : Math.max(release[task], end[previous]);
    }

    long earliestEnd(int task) {
        return Math.max(ready(task), end[before[task]] + setup[task]) + duration[task];
    }

    long start(int task) {
        return end[task] - duration[task];
    }

    /** The task's end in the working time of any machine. */
    long endSeenFrom(int task, int on) {
        return sameCalendar(machine[task], on) ? end[task] : workedAt(on, clockEnd(task));
    }

    long clockStart(int task) {
        return instance.hasCalendars ? calendar(task).startAt(start(task)) : start(task);
    }

    long clockEnd(int task) {
        if (!instance.hasCalendars) {
            return end[task];
        }
        return duration[task] == 0 ? clockStart(task) : calendar(task).endAt(end[task]);
    }

    long workedAt(int on, long clock) {
        return instance.hasCalendars ? Math.max(0, instance.calendar[on].workedAt(clock)) : clock;
    }

    /** A working time of one machine as that of another. */
    long convert(long work, int from, int to) {
        return sameCalendar(from, to) ? work : workedAt(to, instance.calendar[from].startAt(work));
    }

    boolean sameCalendar(int one, int other) {
        return instance.calendar[one] == instance.calendar[other];
    }

    long makespan() {
        long makespan = instance.leastMakespan;
        for (int ring = taskCount; ring < routes.nobody; ring++) {
            makespan = before[ring] == ring ? makespan : Math.max(makespan, clockEnd(before[ring]));
        }
        return makespan;
    }

    long completion(int ofOrder) {
        long completion = instance.leastCompletion[ofOrder];
        for (int task : routes.finalTasks[ofOrder]) {
            completion = Math.max(completion, clockEnd(task));
        }
        return completion;
    }

    /** The last node before the task, in the task order, on the machine of another of its options. */
    int anchor(int task, int taskOption) {
        int on = instance.optionMachine[taskOption];
        int[] position = order.position;
        int node = lastAnchor[taskOption];
        if (machine[node] != on) {
            int at = position[task] - 1;
            while (at >= 0 && machine[order.tasks[at]] != on) {
                at--;
            }
            node = at < 0 ? taskCount + on : order.tasks[at];
        }
        while (node < taskCount && position[node] > position[task]) {
            node = before[node];
        }
        while (after[node] < taskCount && position[after[node]] < position[task]) {
            node = after[node];
        }
        lastAnchor[taskOption] = node;
        return node;
    }

    private WorkCalendar calendar(int task) {
        return instance.calendar[machine[task]];
    }

    private long readyInGeneral(int task, int on) {
        long ready = on == machine[task] ? release[task] : releaseOn(task, on);
        for (int link = instance.predecessorStart[task]; link < instance.predecessorStart[task + 1]; link++) {
            ready = Math.max(ready, endSeenFrom(instance.predecessors[link], on));
        }
        return ready;
    }

    private long releaseOn(int task, int on) {
        return workedAt(on, Math.max(instance.release[task], instance.pinnedStart[task]));
    }

    private void insert(int task, int newOption, int behind) {
        int follower = after[behind];
        option[task] = newOption;
        machine[task] = instance.optionMachine[newOption];
        duration[task] = instance.optionTime[newOption];
        release[task] = releaseOn(task, machine[task]);
        after[behind] = task;
        before[task] = behind;
        after[task] = follower;
        before[follower] = task;
        setup[task] = setupBetween(behind, task);
        setup[follower] = setupBetween(task, follower);
        processing += duration[task];
        changeoverCost += costOfInserting(task, machine[task], behind, follower);
        machineChanges += changesMachine(task, machine[task]);
    }
}
