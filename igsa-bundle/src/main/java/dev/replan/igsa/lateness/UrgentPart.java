package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.InstanceBuilder;
import dev.replan.igsa.kernel.Timetable;
import java.util.Arrays;

/**
 * The urgent orders in a shop that holds nothing else but the pinned tasks and what those wait for. Their lateness is
 * this smaller instance's tardiness.
 */
final class UrgentPart {
    final Instance part;

    private final Instance whole;
    /** Each task's number in the part, or {@link Instance#NONE}. */
    private final int[] inPart;

    private final int[] inWhole;

    UrgentPart(Instance whole) {
        this.whole = whole;
        boolean[] kept = keptTasks(whole);
        InstanceBuilder builder = new InstanceBuilder().changeovers(whole.changeovers);
        for (int machine = 0; machine < whole.machineCount; machine++) {
            builder.machine(whole.machineReady[machine], whole.machineFamily[machine], whole.calendar[machine]);
        }
        int[] orders = new int[whole.orderCount];
        Arrays.fill(orders, Instance.NONE);
        inPart = new int[whole.taskCount];
        Arrays.fill(inPart, Instance.NONE);
        inWhole = new int[whole.taskCount];
        for (int task = 0; task < whole.taskCount; task++) {
            int order = whole.order[task];
            if (kept[task] && orders[order] == Instance.NONE) {
                long due = whole.urgent[order] ? whole.due[order] : Instance.NEVER;
                orders[order] = builder.order(due, whole.weight[order], false, whole.leastCompletion[order]);
            }
            if (kept[task]) {
                inPart[task] = add(builder, task, orders[order]);
                inWhole[inPart[task]] = task;
            }
        }
        part = builder.build();
    }

    /** The part's tasks as the whole plan has them. */
    int[][] project(int[][] sequences) {
        int[][] projected = new int[sequences.length][];
        for (int machine = 0; machine < sequences.length; machine++) {
            int[] kept = new int[sequences[machine].length];
            int length = 0;
            for (int task : sequences[machine]) {
                if (inPart[task] != Instance.NONE) {
                    kept[length++] = inPart[task];
                }
            }
            projected[machine] = Arrays.copyOf(kept, length);
        }
        return projected;
    }

    /** Fits the other tasks around a plan for the part, each on its machine and in its turn, delaying none of the part. */
    int[][] merge(int[][] partSequences, int[][] wholeSequences) {
        Timetable fixed = new Timetable(part, partSequences);
        Timetable old = new Timetable(whole, wholeSequences);
        long[] end = new long[whole.taskCount];
        for (int task = 0; task < part.taskCount; task++) {
            end[inWhole[task]] = fixed.end[task];
        }
        Lane[] lanes = new Lane[whole.machineCount];
        Arrays.setAll(
                lanes, machine -> new Lane(machine, partSequences[machine], wholeSequences[machine].length, fixed));
        for (int task : old.topological) {
            if (inPart[task] == Instance.NONE) {
                long ready = whole.release[task];
                for (int link = whole.predecessorStart[task]; link < whole.predecessorStart[task + 1]; link++) {
                    ready = Math.max(ready, end[whole.predecessors[link]]);
                }
                end[task] = lanes[whole.optionMachine[old.option[task]]].fit(task, old.option[task], ready);
            }
        }
        return Arrays.stream(lanes).map(Lane::finish).toArray(int[][]::new);
    }

    private static boolean[] keptTasks(Instance whole) {
        boolean[] kept = new boolean[whole.taskCount];
        for (int task = whole.taskCount - 1; task >= 0; task--) {
            kept[task] |= whole.urgent[whole.order[task]] || whole.pinnedStart[task] != Instance.UNSET;
            for (int link = whole.predecessorStart[task]; link < whole.predecessorStart[task + 1]; link++) {
                kept[whole.predecessors[link]] |= kept[task];
            }
        }
        return kept;
    }

    private int add(InstanceBuilder builder, int task, int order) {
        int[] after =
                Arrays.copyOfRange(whole.predecessors, whole.predecessorStart[task], whole.predecessorStart[task + 1]);
        Arrays.setAll(after, link -> inPart[after[link]]);
        int added = builder.task(
                order,
                whole.family[task],
                whole.release[task],
                after,
                whole.pinnedStart[task],
                whole.plannedMachine[task],
                whole.plannedStart[task]);
        for (int option = whole.optionStart[task]; option < whole.optionStart[task + 1]; option++) {
            builder.option(whole.optionMachine[option], whole.optionTime[option], whole.optionFixture[option]);
        }
        return added;
    }

    /** One machine's merged sequence, built from the front. */
    private final class Lane {
        private final int machine;
        private final int[] fixedTasks;
        private final Timetable fixed;
        private final int[] sequence;
        private int length;
        private int nextFixed;
        private long free;
        private int family;

        Lane(int machine, int[] fixedTasks, int room, Timetable fixed) {
            this.machine = machine;
            this.fixedTasks = fixedTasks;
            this.fixed = fixed;
            sequence = new int[fixedTasks.length + room];
            free = whole.machineReady[machine];
            family = whole.machineFamily[machine];
        }

        /** Appends a task in the first gap that holds it, and returns its end. */
        long fit(int task, int option, long ready) {
            while (true) {
                long start = whole.calendar[machine].start(free, whole.setup(family, task, option), ready);
                long end = whole.calendar[machine].advance(start, whole.optionTime[option]);
                if (nextFixed == fixedTasks.length || leavesRoom(task, ready, end)) {
                    append(task, end);
                    return end;
                }
                passFixed();
            }
        }

        int[] finish() {
            while (nextFixed < fixedTasks.length) {
                passFixed();
            }
            return Arrays.copyOf(sequence, length);
        }

        private boolean leavesRoom(int task, long ready, long end) {
            int next = fixedTasks[nextFixed];
            long setup = part.setup(whole.family[task], next, fixed.option[next]);
            return ready < fixed.start[next] && whole.calendar[machine].start(end, setup, 0) <= fixed.start[next];
        }

        private void passFixed() {
            int next = fixedTasks[nextFixed++];
            append(inWhole[next], fixed.end[next]);
        }

        private void append(int task, long end) {
            sequence[length++] = task;
            free = end;
            family = whole.family[task];
        }
    }
}
