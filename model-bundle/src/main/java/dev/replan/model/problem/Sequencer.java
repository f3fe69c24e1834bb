package dev.replan.model.problem;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;

/** Times machine sequences. */
final class Sequencer {
    private final Problem problem;
    private final Plan base;

    /** The base plan honours the pins, if there are any. */
    Sequencer(Problem problem, Plan base) {
        this.problem = problem;
        this.base = base;
    }

    Plan time(int[][] sequences) {
        Timetable earliest = earliest(sequences);
        boolean pinsHold = problem.tasks().stream()
                .allMatch(task -> task.pinnedStart().isEmpty()
                        || task.pinnedStart().getAsLong()
                                == earliest.slotOf(task.index()).orElseThrow().start());
        return pinsHold ? earliest.toPlan() : aroundPins(earliest);
    }

    private Timetable earliest(int[][] sequences) {
        int count = problem.tasks().size();
        int[] machineOf = new int[count];
        int[] nextOnMachine = new int[count];
        int[] waiting = new int[count];
        link(sequences, machineOf, nextOnMachine, waiting);
        Deque<Task> ready = new ArrayDeque<>();
        for (Task task : problem.tasks()) {
            waiting[task.index()] += task.predecessors().size();
            if (waiting[task.index()] == 0) {
                ready.add(task);
            }
        }
        Timetable table = new Timetable(problem);
        while (!ready.isEmpty()) {
            Task task = ready.remove();
            int machine = machineOf[task.index()];
            Option option = task.option(machine)
                    .orElseThrow(() -> new IllegalArgumentException(task + " cannot run on "
                            + problem.stations().get(machine).id()));
            table.place(table.atEnd(task, option, task.pinnedStart().orElse(0)));
            problem.successors(task.index()).forEach(later -> release(later, waiting, ready));
            release(nextOnMachine[task.index()], waiting, ready);
        }
        for (Task task : problem.tasks()) {
            if (waiting[task.index()] > 0) {
                throw new IllegalArgumentException("the sequences and routes wait in a circle, which holds up " + task);
            }
        }
        return table;
    }

    private void release(int task, int[] waiting, Deque<Task> ready) {
        if (task >= 0 && --waiting[task] == 0) {
            ready.add(problem.tasks().get(task));
        }
    }

    private void link(int[][] sequences, int[] machineOf, int[] nextOnMachine, int[] waiting) {
        if (sequences.length != problem.stations().size()) {
            throw new IllegalArgumentException(sequences.length + " sequences were given for "
                    + problem.stations().size() + " machines");
        }
        Arrays.fill(machineOf, -1);
        for (int machine = 0; machine < sequences.length; machine++) {
            int[] sequence = sequences[machine];
            for (int position = 0; position < sequence.length; position++) {
                int task = sequence[position];
                if (task < 0 || task >= machineOf.length || machineOf[task] >= 0) {
                    throw new IllegalArgumentException("task " + task + " is unknown or in the sequences twice");
                }
                machineOf[task] = machine;
                nextOnMachine[task] = position + 1 < sequence.length ? sequence[position + 1] : -1;
                waiting[task] = position == 0 ? 0 : 1;
            }
        }
        for (Task task : problem.tasks()) {
            if (machineOf[task.index()] < 0) {
                throw new IllegalArgumentException(task + " is in no sequence");
            }
        }
    }

    private Plan aroundPins(Timetable wanted) {
        BitSet anchored = new BitSet();
        problem.tasks().stream()
                .filter(task -> task.pinnedStart().isPresent())
                .forEach(task -> anchored.or(problem.withAncestors(task)));
        Timetable table = new Timetable(problem);
        for (Task task : problem.inOrderOf(Comparator.comparingLong(
                each -> base.lastRow(each.key()).map(Assignment::start).orElse(0L)))) {
            if (anchored.get(task.index()) && !placeAsInBase(table, task)) {
                return base;
            }
        }
        for (Task task : problem.inOrderOf(Comparator.comparingLong(
                each -> wanted.slotOf(each.index()).orElseThrow().start()))) {
            if (!anchored.get(task.index())) {
                table.place(table.fit(
                        task, wanted.slotOf(task.index()).orElseThrow().option(), 0));
            }
        }
        return table.toPlan();
    }

    /** Fails when the task fitted there only thanks to the set-up of a task that is now elsewhere. */
    private boolean placeAsInBase(Timetable table, Task task) {
        Optional<Slot> slot = base.lastRow(task.key())
                .flatMap(row -> task.option(problem.machineIndex(row.machine()))
                        .map(option -> table.fit(task, option, row.start()))
                        .filter(fitted -> fitted.start() == row.start()));
        slot.ifPresent(table::place);
        return slot.isPresent();
    }
}
