package dev.replan.monitor;

import dev.replan.model.Limits;
import dev.replan.model.event.MachineEvent;
import dev.replan.model.event.MachineState;
import dev.replan.model.plan.Trigger;
import dev.replan.model.shop.Availability;
import java.util.List;

/** Folds failures, repairs and a machine's status. */
record MachineEvents(Books books, Occasion occasion) {
    void fold(MachineEvent event) {
        String machine = event.machine();
        occasion.machine(machine);
        if (event instanceof MachineEvent.Failed failed) {
            fail(machine, estimate(failed), failed.faults());
        } else if (event instanceof MachineEvent.Repaired) {
            works(machine);
        } else if (event instanceof MachineEvent.Status status) {
            status(machine, status.on(), status.state());
        }
    }

    /** A status that repeats a known failure keeps its estimate. A machine that is off says nothing of a repair. */
    void status(String machine, boolean on, MachineState state) {
        books.machines.put(machine, books.machines.get(machine).switched(on, occasion.at()));
        if (state == MachineState.FAILED && !isDown(machine)) {
            fail(machine, Availability.NEVER, List.of());
        } else if (state != MachineState.FAILED && on) {
            works(machine);
        }
    }

    /** Whether the record has the machine down at the event's instant. */
    boolean isDown(String machine) {
        return books.machines
                .get(machine)
                .failures()
                .at(occasion.at(), books.needsReports())
                .isPresent();
    }

    /** Records that a machine could work at the event's instant. */
    void works(String machine) {
        signal(machine, Failures.Signal.working(occasion.at()));
    }

    private long estimate(MachineEvent.Failed failed) {
        long until = failed.until().orElse(Availability.NEVER);
        if (failed.until().isPresent() && until > Limits.HORIZON) {
            throw occasion.refusal(
                    "until",
                    "it is beyond the limit of " + Limits.HORIZON_YEARS + " years; leave it out when it is not known");
        }
        if (until < failed.at()) {
            throw occasion.refusal(
                    "until",
                    occasion.instant(Math.max(until, -Limits.HORIZON)) + " is before the failure at "
                            + occasion.instant(occasion.at())
                            + "; give the instant of the expected repair, not its duration");
        }
        return until;
    }

    private void fail(String machine, long until, List<String> faults) {
        long at = occasion.at();
        signal(machine, new Failures.Signal(at, true, until, faults));
        // When the message is late, work that was reported to start after it shows that the machine came back.
        books.machines.get(machine).runs().stream()
                .filter(run -> run.timed() && run.start() > at)
                .findFirst()
                .ifPresent(run -> signal(machine, Failures.Signal.working(run.start())));
        Assumptions assumptions = new Assumptions(books);
        long back = Math.min(until, books.machines.get(machine).failures().next(at, signal -> !signal.failed()));
        assumptions.clear(machine, at, back);
        books.machines
                .get(machine)
                .runningAt(at)
                .filter(run -> run.ending() != Run.Ending.COMPLETED && (run.isAssumed() || run.start() <= at))
                .ifPresent(run -> cut(run, assumptions));
    }

    private void cut(Run run, Assumptions assumptions) {
        List<Run> pieces = books.orderOf(run.task()).pieces(run.task());
        List<Run> later = pieces.subList(pieces.indexOf(run) + 1, pieces.size());
        // A remainder that the floor has reported rests on the share that this run has.
        if (later.stream().allMatch(Run::isAssumed)) {
            later.forEach(books::remove);
            books.replace(run, run.cutAt(occasion.at(), books.open(run.machine())));
            assumptions.reviseAfter(run.task());
        }
    }

    private void signal(String machine, Failures.Signal signal) {
        MachineTrack track = books.machines.get(machine);
        Failures failures = track.failures().with(signal);
        books.machines.put(machine, track.withFailures(failures));
        if (failures.backAt(books.now()) < track.failures().backAt(books.now())) {
            books.raise(Trigger.EARLY_REPAIR);
        }
    }
}
