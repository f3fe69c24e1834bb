package dev.replan.monitor;

import dev.replan.model.plan.Assignment;
import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Mode;
import java.util.Optional;

/** Lets time pass. Where progress is assumed, the rows of the plan in force begin as their time comes. */
record AssumedProgress(Books books) {
    /** Seconds by which a row may differ from its processing time, where a share had to be rounded. */
    private static final long ROUNDING = 2;

    /** Follows the plan from one instant to another, which becomes now. */
    void follow(long from, long to) {
        Marks marks = books.marks();
        if (!books.needsReports()) {
            for (Agenda.Step step : marks.agenda.between(from, to)) {
                marks.now = Math.max(marks.now, step.at() + 1);
                if (!step.needsPart() && (!marks.disturbed || canBegin(step.row()))) {
                    books.add(Run.assumed(step.row()));
                } else if (step.needsPart() && marks.disturbed) {
                    requirePart(Run.assumed(step.row()));
                }
            }
        }
        marks.now = to;
    }

    /** Whether a row can still run as planned, after the events that the plan has not answered. */
    private boolean canBegin(Assignment row) {
        OrderTrack track = books.orders.find(row.task().order()).orElse(null);
        Mode mode = Optional.ofNullable(track)
                .flatMap(known -> known.order().operation(row.task().operation()))
                .flatMap(operation -> operation.mode(row.machine()))
                .orElse(null);
        return track != null && mode != null && isWanted(track, row) && machineIsFree(row) && takesAsLong(row, mode);
    }

    private boolean isWanted(OrderTrack track, Assignment row) {
        Double lotSize = track.lots(books.marks().agenda).get(row.task().lot());
        return !track.isCancelled()
                && lotSize != null
                && lotSize == row.quantity().orElse(lotSize)
                && Math.abs(track.shareLeft(row.task()) - row.share()) < OrderTrack.NEGLIGIBLE_SHARE
                && track.pieces(row.task()).stream().noneMatch(piece -> piece.endsAfter(row.start()))
                && books.pins
                        .find(row.task())
                        .flatMap(PinEntry::pin)
                        .map(pin -> pin.honouredBy(row))
                        .orElse(true);
    }

    private boolean machineIsFree(Assignment row) {
        MachineTrack machine = books.machines.get(row.machine());
        return machine.between(row.setupStart(), Availability.NEVER).isEmpty()
                && machine.failures().at(row.setupStart(), false).isEmpty()
                && machine.failures().next(row.setupStart(), Failures.Signal::failed) >= row.end();
    }

    private boolean takesAsLong(Assignment row, Mode mode) {
        Availability open = books.open(row.machine());
        String family = books.familyBefore(row.machine(), row.setupStart() + 1);
        long setup = books.plant().setup(family, books.operation(row.task()), mode);
        long processing = new Learning(books).processing(row);
        return open.working(row.setupStart(), row.start()) == setup
                && Math.abs(open.working(row.start(), row.end()) - processing) <= ROUNDING;
    }

    /** A machine whose part has not come by the planned start has been set up in vain. */
    private void requirePart(Run run) {
        OrderTrack track = books.orders.find(run.task().order()).orElse(null);
        if (track == null
                || !track.runs().contains(run)
                || (track.order().release() <= run.start()
                        && track.missingAt(run.task(), run.start()).isEmpty())) {
            return;
        }
        books.remove(run);
        if (run.row().setupStart() < run.start()) {
            books.add(run.cutAt(run.start(), books.open(run.machine())));
        }
        new Assumptions(books).reviseAfter(run.task());
    }
}
