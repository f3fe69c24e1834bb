package dev.replan.monitor;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.TaskKey;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Folds completions and interruptions. */
record Endings(Books books, Occasion occasion) {
    void complete(TaskKey task, String machine) {
        if (isCompleted(task, "completed")) {
            return;
        }
        ReportedRows rows = new ReportedRows(books, occasion);
        Run run = pieceOn(task, machine).orElseGet(() -> unreported(task, machine, 1));
        Assignment.Builder row = run.row().toBuilder()
                .end(Math.max(occasion.at(), run.start()))
                .share(books.orderOf(task).shareLeft(task))
                .reported(true);
        Run completed = run.with(row, Run.Ending.COMPLETED);
        rows.flagIfOutOfOrder(task, "completed");
        rows.record(completed, completed.start());
        new Learning(books).learnFrom(completed);
    }

    /** Takes the share of the whole operation that is done, earlier pieces included. */
    void interrupt(TaskKey task, String machine, OptionalDouble done) {
        if (isCompleted(task, "interrupted")) {
            return;
        }
        long at = occasion.at();
        OrderTrack track = books.orderOf(task);
        Optional<Run> last = track.lastPiece(task);
        if (last.filter(run -> !run.isAssumed() && run.start() > at).isPresent()) {
            occasion.flag(task + " is reported as interrupted, but has started again since; that stands");
            return;
        }
        // An operator's report that follows a failure's cut only tells the share.
        Optional<Run> cut = last.filter(run -> run.isSettled() && run.machine().equals(machine) && run.end() <= at);
        cut.ifPresent(books::remove);
        Optional<Run> piece = cut.or(() -> pieceOn(task, machine));
        double before = 1 - books.orderOf(task).shareLeft(task);
        if (piece.isEmpty() && done.orElse(0) <= before) {
            new Assumptions(books).reviseAfter(task);
            occasion.flag(task + " is reported as interrupted, but was not running on " + machine);
            return;
        }
        Run run = piece.orElseGet(() -> unreported(task, machine, (done.orElse(0) - before) / (1 - before)));
        Run stopped = cut.isPresent() ? run : run.cutAt(at, books.open(run.machine()));
        Assignment.Builder row = stopped.row().toBuilder().reported(true);
        done.ifPresent(share -> row.share(Math.max(0, share - before)));
        new ReportedRows(books, occasion).record(stopped.with(row, Run.Ending.CUT), stopped.start());
    }

    private boolean isCompleted(TaskKey task, String verb) {
        OrderTrack track = books.orderOf(task);
        Optional<Run> completed = track.lastPiece(task).filter(run -> run.isSettled() && track.shareLeft(task) == 0);
        completed.ifPresent(run -> occasion.flag(task + " is reported as " + verb + ", but already ended at "
                + occasion.instant(run.end()) + "; that stands"));
        return completed.isPresent();
    }

    /** Takes out of the books the piece that a report ends, and the assumed pieces that it contradicts. */
    private Optional<Run> pieceOn(TaskKey task, String machine) {
        long at = occasion.at();
        List<Run> pieces = books.orderOf(task).pieces(task);
        for (int place = pieces.size() - 1; place >= 0; place--) {
            Run run = pieces.get(place);
            if (run.isSettled() && run.end() < at) {
                break;
            }
            boolean here = run.machine().equals(machine);
            if (run.isSettled() && run.end() == at && !here) {
                break;
            }
            books.remove(run);
            if (!run.isAssumed() && !here) {
                occasion.flag(task + " is reported on " + machine + ", but started on " + run.machine()
                        + ", where it stays recorded");
            }
            if (!run.isAssumed() || (here && run.start() < at)) {
                return Optional.of(run);
            }
        }
        return Optional.empty();
    }

    /** A run whose start was never reported. It is taken to have needed its usual time, if the machine had that. */
    private Run unreported(TaskKey task, String machine, double partOfRemainder) {
        long at = occasion.at();
        ReportedRows rows = new ReportedRows(books, occasion);
        Assignment.Builder row = rows.remainder(task, machine);
        books.machines.get(machine).runningAt(at).filter(Run::isAssumed).ifPresent(new Assumptions(books)::withdraw);
        long work = Math.round(partOfRemainder * new Learning(books).processing(row.build()));
        OrderTrack track = books.orderOf(task);
        long partReady = Stream.concat(Stream.of(task), track.predecessors(task).stream())
                .flatMap(each -> track.lastPiece(each).stream())
                .filter(run -> !run.endsAfter(at))
                .mapToLong(Run::end)
                .reduce(rows.freeFrom(machine, at), Math::max);
        long start = Math.min(at, Math.max(partReady, books.open(machine).setupStart(at, work)));
        row.setupStart(rows.setupStart(task, machine, start)).start(start).end(at);
        return new Run(row.build(), false, Run.Ending.COMPLETED);
    }
}
