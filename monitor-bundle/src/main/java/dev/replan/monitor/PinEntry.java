package dev.replan.monitor;

import dev.replan.model.plan.Pin;
import dev.replan.model.plan.TaskKey;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The planner's last word on an operation. A lifted pin keeps its entry, so that a late message cannot set it again.
 *
 * @param sequence its place among the pins, the older first
 */
record PinEntry(TaskKey task, long at, long sequence, Optional<Pin> pin) {
    static Stream<PinEntry> inOrder(Books books) {
        return books.pins.all().values().stream().sorted(Comparator.comparingLong(PinEntry::sequence));
    }

    /** The pins on work that is still to begin, the older first. */
    static List<Pin> inForce(Books books) {
        return inOrder(books)
                .filter(entry -> entry.isOpen(books))
                .flatMap(entry -> entry.pin().stream())
                .toList();
    }

    /** Whether its operation is still to begin. A remainder keeps a pin to a machine, but not one to a time. */
    boolean isOpen(Books books) {
        OrderTrack track = books.orders.find(task.order()).orElse(null);
        if (track == null
                || track.isCancelled()
                || track.order().operation(task.operation()).isEmpty()) {
            return false;
        }
        boolean timeIsSpent = pin.filter(set -> set.start().isPresent())
                .filter(set ->
                        track.pieces(task).stream().anyMatch(run -> run.row().share() > 0 && set.honouredBy(run.row())))
                .isPresent();
        return !timeIsSpent && track.shareLeft(task) > 0;
    }
}
