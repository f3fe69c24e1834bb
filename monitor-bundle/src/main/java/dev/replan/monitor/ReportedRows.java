package dev.replan.monitor;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Operation;
import java.util.Objects;
import java.util.stream.Collectors;

/** What starts and endings share: making the row of reported work, and fitting the record around it. */
record ReportedRows(Books books, Occasion occasion) {
    /** A reported row for what is left of an operation, with no times yet. */
    Assignment.Builder remainder(TaskKey task, String machine) {
        OrderTrack track = books.orderOf(task);
        Assignment.Builder row =
                Assignment.builder(task, machine).share(track.shareLeft(task)).reported(true);
        return task.lot() == TaskKey.WHOLE
                ? row
                : row.quantity(
                        Objects.requireNonNull(track.lots(books.marks().agenda).get(task.lot())));
    }

    /** Set-up is not reported. It is taken to have run just before the start, as far as the machine was free. */
    long setupStart(TaskKey task, String machine, long start) {
        Operation operation = books.operation(task);
        long setup = books.plant()
                .setup(
                        books.familyBefore(machine, start),
                        operation,
                        operation.mode(machine).orElseThrow());
        // Nobody sets up for a remainder before the cut, and an operation's pieces must stay in their order.
        long earliest = books.orderOf(task).pieces(task).stream()
                .filter(piece -> piece.isSettled() && piece.end() <= start)
                .mapToLong(Run::end)
                .reduce(freeFrom(machine, start), Math::max);
        return Math.min(start, Math.max(earliest, books.open(machine).setupStart(start, setup)));
    }

    /** When the last work that took a machine before this instant ended, at the latest then. */
    long freeFrom(String machine, long instant) {
        return books.machines
                .get(machine)
                .lastBefore(instant)
                .map(run -> run.endsAfter(instant) ? instant : run.end())
                .orElse(0L);
    }

    /** Records a reported run, and takes back the assumed work that it contradicts. */
    void record(Run run, long machineTakenFrom) {
        books.add(run);
        Assumptions assumptions = new Assumptions(books);
        assumptions.clear(run.machine(), Math.min(machineTakenFrom, run.row().setupStart()), run.end());
        assumptions.reviseAfter(run.task());
    }

    /** Flags work that the floor did before what it waits for. That other work stays in the plan. */
    void flagIfOutOfOrder(TaskKey task, String verb) {
        OrderTrack track = books.orderOf(task);
        String missing = track.missingAt(task, occasion.at()).stream()
                .map(TaskKey::toString)
                .collect(Collectors.joining(" and "));
        if (!missing.isEmpty()) {
            occasion.flag(task + " was " + verb + " out of order, before the end of " + missing
                    + ", which stays in the plan");
        }
    }
}
