package dev.replan.monitor;

import dev.replan.model.InputException;
import dev.replan.model.event.MachineReport;
import dev.replan.model.event.MachineState;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Availability;
import java.util.Optional;

/** The periodic verification: holds a machine's own account against the record, corrects that, and reports drift. */
record Verification(Books books, Occasion occasion) {
    /** Work that is found running after its assumed end is given this part of its time again. */
    private static final int OVERRUN_DIVISOR = 10;

    void verify(MachineReport report) {
        String machine = report.machine();
        occasion.machine(machine);
        MachineEvents machines = new MachineEvents(books, occasion);
        boolean wasDown = machines.isDown(machine);
        machines.status(machine, report.on(), report.state());
        if (machines.isDown(machine) != wasDown) {
            occasion.drift(machine
                    + (wasDown
                            ? " works, but was recorded as failed; it counts as repaired"
                            : " has failed, which was not recorded; it is down with no estimate"));
        }
        Optional<Run> running = books.machines.get(machine).runningAt(occasion.at());
        if (report.state() == MachineState.IDLE) {
            running.filter(this::shouldBeProcessing).ifPresent(this::stop);
        } else if (report.state() == MachineState.PROCESSING && report.task().isPresent()) {
            known(report.task().get(), machine)
                    .filter(task -> !running.map(Run::task).equals(Optional.of(task)))
                    .ifPresent(task -> found(task, machine));
        }
    }

    /** One machine's unknown job must not keep the others from being corrected. */
    private Optional<TaskKey> known(TaskKey task, String machine) {
        try {
            return Optional.of(new TaskEvents(books, occasion).resolve(task, machine));
        } catch (InputException e) {
            occasion.drift(machine + " is processing " + task + ", which is not recorded: "
                    + e.faults().get(0).message());
            return Optional.empty();
        }
    }

    private boolean shouldBeProcessing(Run run) {
        long at = occasion.at();
        return !run.isSettled() && run.start() < at && books.open(run.machine()).nextOpen(at) == at;
    }

    private void stop(Run run) {
        long at = occasion.at();
        String difference = run.machine() + " is idle, but was recorded as processing " + run.task();
        Assumptions assumptions = new Assumptions(books);
        if (run.isAssumed()) {
            assumptions.withdraw(run);
            occasion.drift(difference + "; that is planned again, unless it is reported as completed");
        } else if (run.end() <= at) {
            books.replace(run, new Run(run.rowAt(at), false, Run.Ending.COMPLETED));
            occasion.drift(difference + "; that was overdue, and counts as completed");
        } else {
            books.replace(run, run.cutAt(at, books.open(run.machine())));
            assumptions.reviseAfter(run.task());
            occasion.drift(difference + "; that counts as interrupted, unless it is reported as completed");
        }
    }

    private void found(TaskKey task, String machine) {
        String difference = machine + " is processing " + task;
        OrderTrack track = books.orderOf(task);
        Run last = track.lastPiece(task).orElse(null);
        if (last != null && last.isSettled() && track.shareLeft(task) == 0) {
            occasion.drift(difference + ", which was reported as completed; that report stands");
        } else if (last != null && !last.isSettled() && last.machine().equals(machine) && last.end() <= occasion.at()) {
            overrun(last);
            occasion.drift(difference + ", which should have ended at " + occasion.instant(last.end())
                    + "; it counts as still running");
        } else if (!isAboutToBegin(task, machine)) {
            new Starts(books, occasion).start(task, machine, false);
            occasion.drift(difference + ", which was not recorded there; it counts as started");
        }
    }

    /** By the plan, such a row begins with the next second. */
    private boolean isAboutToBegin(TaskKey task, String machine) {
        return !books.needsReports()
                && books.marks()
                        .agenda
                        .rowOf(task)
                        .filter(row -> row.machine().equals(machine) && row.setupStart() == occasion.at())
                        .isPresent();
    }

    private void overrun(Run run) {
        Availability open = books.open(run.machine());
        long more = Math.max(1, new Learning(books).processing(run.row()) / OVERRUN_DIVISOR);
        Assignment.Builder row =
                run.row().toBuilder().end(open.endOf(occasion.at(), more)).reported(true);
        books.remove(run);
        new ReportedRows(books, occasion).record(run.with(row, run.ending()), run.start());
    }
}
