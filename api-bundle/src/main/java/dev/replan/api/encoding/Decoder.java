package dev.replan.api.encoding;

import dev.replan.model.objective.Objective;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Slot;
import dev.replan.model.problem.Task;
import dev.replan.model.problem.Timetable;
import dev.replan.model.shop.Availability;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Times a chromosome: each task in turn takes the earliest gap on its machine, which gives an active schedule. */
final class Decoder {
    private static final int TASKS_BETWEEN_CHECKS = 256;

    private final Problem problem;
    private final Runnable checkpoint;
    private final Scoring scoring;
    private final List<Task> pinned;
    private final BitSet leadingToPins = new BitSet();

    /** The checkpoint runs every so often within a large chromosome, and may throw to abandon it. */
    Decoder(Problem problem, Objective objective, Runnable checkpoint) {
        this.problem = problem;
        this.checkpoint = checkpoint;
        scoring = new Scoring(problem, objective);
        pinned = problem.tasks().stream()
                .filter(task -> task.pinnedStart().isPresent())
                .sorted(Comparator.comparingLong(task -> task.pinnedStart().getAsLong()))
                .toList();
        pinned.forEach(task -> leadingToPins.or(problem.withAncestors(task)));
    }

    Individual decode(Chromosome chromosome) {
        Timetable table = new Timetable(problem);
        Slot[] slots = place(chromosome, table);
        long missed = 0;
        for (Task task : pinned) {
            missed += Math.max(slots[task.index()].start(), table.partReady(task))
                    - task.pinnedStart().getAsLong();
        }
        int[] previous = previousOnMachine(table.sequences());
        int[] heldBy = new int[slots.length];
        Arrays.setAll(heldBy, task -> holder(slots, slots[task], previous[task]));
        // Of two tasks that start together on a machine, the one that takes no time is first.
        Chromosome byStart = missed > 0
                ? chromosome
                : chromosome.sortedBy(task -> 2 * slots[task.index()].start()
                        + Long.signum(slots[task.index()].option().processing()));
        return new Individual(
                problem, byStart, scoring.outcome(missed, slots, previous), heldBy, scoring.decisiveTasks(slots));
    }

    /** Pinned tasks are placed first, and then what they wait for, so that other work cannot crowd them out. */
    private Slot[] place(Chromosome chromosome, Timetable table) {
        Slot[] slots = new Slot[chromosome.size()];
        for (Task task : pinned) {
            slots[task.index()] =
                    table.fit(task, chromosome.option(task), task.pinnedStart().getAsLong());
            table.place(slots[task.index()]);
        }
        Chromosome pinsFirst =
                pinned.isEmpty() ? chromosome : chromosome.sortedBy(task -> leadingToPins.get(task.index()) ? 0 : 1);
        for (int position = 0; position < slots.length; position++) {
            Task task = pinsFirst.taskAt(position);
            if (task.pinnedStart().isEmpty()) {
                slots[task.index()] = table.fit(task, chromosome.option(task), 0);
                table.place(slots[task.index()]);
            }
            if ((position + 1) % TASKS_BETWEEN_CHECKS == 0) {
                checkpoint.run();
            }
        }
        return slots;
    }

    private int[] previousOnMachine(int[][] sequences) {
        int[] previous = new int[problem.tasks().size()];
        for (int[] sequence : sequences) {
            for (int position = 0; position < sequence.length; position++) {
                previous[sequence[position]] = position == 0 ? -1 : sequence[position - 1];
            }
        }
        return previous;
    }

    /** The task that this one starts as soon as possible after, or -1. */
    private int holder(Slot[] slots, Slot slot, int previousOnMachine) {
        Availability open = problem.stations().get(slot.option().machine()).open();
        for (int earlier : slot.task().predecessors()) {
            if (open.working(slots[earlier].end(), slot.start()) <= 0) {
                return earlier;
            }
        }
        return slot.start() == slot.task().release() ? -1 : previousOnMachine;
    }
}
