package dev.replan.monitor;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Availability;
import java.util.List;
import java.util.Optional;

/** Folds the start of processing. */
record Starts(Books books, Occasion occasion) {
    /** The start is {@code timed} unless the work was merely found running. */
    void start(TaskKey task, String machine, boolean timed) {
        long at = occasion.at();
        OrderTrack track = books.orderOf(task);
        Optional<Run> ended = track.pieces(task).stream()
                .filter(run -> run.isSettled() && !run.isAssumed())
                .filter(run -> at < run.end() || (at == run.end() && run.ending() == Run.Ending.COMPLETED))
                .findFirst();
        if (ended.isPresent()) {
            backdate(ended.get(), machine);
            return;
        }
        Optional<Run> last = track.lastPiece(task);
        if (last.isPresent() && !last.get().isAssumed() && !resumes(last.get(), machine)) {
            return;
        }
        // The report is about an assumed piece that was not cut before it, and replaces that and any later one.
        List<Run> replaced = books.orderOf(task).pieces(task).stream()
                .filter(run -> run.isAssumed() && (!run.isSettled() || run.end() > at))
                .toList();
        ReportedRows rows = new ReportedRows(books, occasion);
        Assignment.Builder row = rows.remainder(task, machine);
        replaced.forEach(books::remove);
        row.share(books.orderOf(task).shareLeft(task));
        long takenFrom = replaced.stream()
                .filter(run -> run.machine().equals(machine))
                .mapToLong(run -> run.row().setupStart())
                .reduce(at, Math::min);
        takeMachine(task, machine);
        rows.flagIfOutOfOrder(task, "started");
        row.setupStart(rows.setupStart(task, machine, at)).start(at);
        row.end(books.open(machine).endOf(at, new Learning(books).processing(row.build())));
        Run run = new Run(row.build(), timed, books.needsReports() ? Run.Ending.AWAITED : Run.Ending.ASSUMED);
        rows.record(withWhatFollowed(run), takenFrom);
    }

    /** The start of work whose end was reported first. */
    private void backdate(Run run, String machine) {
        if (run.timed() || !run.machine().equals(machine)) {
            occasion.flag(run.task() + " is reported as started, but already ran on " + run.machine() + " from "
                    + occasion.instant(run.start()) + "; that stands");
            return;
        }
        long at = occasion.at();
        books.remove(run);
        Assignment row = run.row().toBuilder()
                .setupStart(new ReportedRows(books, occasion).setupStart(run.task(), machine, at))
                .start(at)
                .build();
        Run timed = new Run(row, true, run.ending());
        books.add(timed);
        if (run.ending() == Run.Ending.COMPLETED) {
            new Learning(books).learnFrom(timed);
        }
    }

    /** Whether a start after reported work begins a further piece. Work that moves is cut where it was. */
    private boolean resumes(Run last, String machine) {
        long at = occasion.at();
        if (!last.isSettled() && !last.machine().equals(machine) && at >= last.start()) {
            books.replace(last, last.cutAt(at, books.open(last.machine())));
            occasion.flag(last.task() + " moved from " + last.machine() + " to " + machine + " with no interruption");
        } else if (!last.isSettled() && !last.timed() && last.machine().equals(machine)) {
            // It was only found running, and now its start is known.
            books.remove(last);
        } else if (books.orderOf(last.task()).shareLeft(last.task()) == 0) {
            occasion.flag(last.task() + " is reported as started, but already "
                    + (last.isSettled()
                            ? "ended at " + occasion.instant(last.end())
                            : "started at " + occasion.instant(last.start()))
                    + "; that stands");
            return false;
        }
        return true;
    }

    /** A machine that starts work is not down, and has stopped whatever it was doing. */
    private void takeMachine(TaskKey task, String machine) {
        long at = occasion.at();
        MachineEvents machines = new MachineEvents(books, occasion);
        if (machines.isDown(machine)) {
            machines.works(machine);
            occasion.flag(machine + " started " + task + " while it was recorded as failed; it counts as repaired");
        }
        books.machines
                .get(machine)
                .runningAt(at)
                .filter(other -> other.isAssumed() || (!other.isSettled() && other.start() <= at))
                .ifPresent(other -> displace(other, task));
    }

    private void displace(Run other, TaskKey task) {
        long at = occasion.at();
        Assumptions assumptions = new Assumptions(books);
        if (other.isAssumed() && !isTakenAsFinished(other, at)) {
            assumptions.withdraw(other);
            return;
        }
        books.replace(other, stoppedAt(other, at, task));
        assumptions.reviseAfter(other.task());
    }

    /** When a start is reported late, the record may already hold what stopped that work. */
    private Run withWhatFollowed(Run run) {
        MachineTrack machine = books.machines.get(run.machine());
        long failure = machine.failures().next(run.start(), Failures.Signal::failed);
        Run next = machine.runs().stream()
                .filter(other -> !other.isAssumed() && other.start() > run.start())
                .findFirst()
                .orElse(null);
        if (next != null && next.start() <= failure) {
            long taken = next.row().setupStart() > run.start() ? next.row().setupStart() : next.start();
            return run.endsAfter(taken) ? stoppedAt(run, taken, next.task()) : run;
        }
        return failure < Availability.NEVER && run.endsAfter(failure)
                ? run.cutAt(failure, books.open(run.machine()))
                : run;
    }

    private Run stoppedAt(Run run, long instant, TaskKey next) {
        if (isTakenAsFinished(run, instant)) {
            return run.with(run.row().toBuilder().end(instant), run.ending());
        }
        occasion.flag(next + " started on " + run.machine() + " with no end reported for " + run.task()
                + ", whose remainder stays in the plan until it is reported as completed");
        return run.cutAt(instant, books.open(run.machine()));
    }

    /** Where progress is assumed, a machine that turns to other work late in a run has finished that run early. */
    private boolean isTakenAsFinished(Run run, long instant) {
        return run.ending() == Run.Ending.ASSUMED && run.isHalfDoneBy(instant, books.open(run.machine()));
    }
}
