package dev.replan.monitor;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Order;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Takes back assumed work that a report shows cannot have run. Reported work is never taken back. */
record Assumptions(Books books) {
    /** Returns a run to the work still to do, with all assumed work that rests on it. */
    void withdraw(Run run) {
        if (books.orderOf(run.task()).runs().contains(run)) {
            removeWithLaterPieces(run);
            reviseAfter(run.task());
        }
    }

    /** Clears a machine of the assumed runs that take it from one instant until just before another. */
    void clear(String machine, long from, long to) {
        for (Run run : books.machines.get(machine).runs()) {
            long begins = run.row().setupStart();
            if (run.isAssumed() && begins >= from && begins < to && !squeezed(run, to, true)) {
                withdraw(run);
            }
        }
    }

    /** Revises the assumed work that waits for an operation, after that was found to end later or not at all. */
    void reviseAfter(TaskKey changed) {
        Order order = books.orderOf(changed).order();
        Set<TaskKey> revised = new HashSet<>(Set.of(changed));
        for (int step : order.route().sorted()) {
            TaskKey task = changed.sibling(order.operations().get(step).id());
            for (Run run : books.orderOf(task).pieces(task)) {
                if (lacksPart(run, revised) && !squeezed(run, partReady(task), false)) {
                    removeWithLaterPieces(run);
                    revised.add(task);
                    break;
                }
            }
        }
    }

    /** A run that is still in set-up is left to right-shift, which knows when its part will come. */
    private boolean lacksPart(Run run, Set<TaskKey> revised) {
        return run.isAssumed()
                && run.row().share() > 0
                && run.start() < books.now()
                && books.orderOf(run.task()).missingAt(run.task(), run.start()).stream()
                        .anyMatch(revised::contains);
    }

    private long partReady(TaskKey task) {
        OrderTrack track = books.orderOf(task);
        return track.predecessors(task).stream()
                .mapToLong(earlier -> track.shareLeft(earlier) > 0
                        ? Availability.NEVER
                        : track.lastPiece(earlier).orElseThrow().end())
                .max()
                .orElse(0);
    }

    /**
     * Lets a run that is over begin later, when more than half of its time is left to it. Otherwise an old message
     * about a small delay would bring back work that was done long ago.
     */
    private boolean squeezed(Run run, long notBefore, boolean setupToo) {
        if (run.endsAfter(books.now())
                || notBefore >= run.end()
                || run.isHalfDoneBy(notBefore, books.open(run.machine()))
                || !books.orderOf(run.task()).runs().contains(run)) {
            return false;
        }
        Assignment.Builder later = run.row().toBuilder().start(Math.max(run.start(), notBefore));
        books.replace(run, run.with(setupToo ? later.setupStart(notBefore) : later, run.ending()));
        return true;
    }

    private void removeWithLaterPieces(Run run) {
        List<Run> pieces = books.orderOf(run.task()).pieces(run.task());
        pieces.subList(pieces.indexOf(run), pieces.size()).stream()
                .filter(Run::isAssumed)
                .forEach(books::remove);
    }
}
