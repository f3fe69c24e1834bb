package dev.replan.monitor;

import dev.replan.model.Fault;
import dev.replan.model.InputException;
import dev.replan.model.Limits;
import dev.replan.model.event.OrderEvent;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.plan.Trigger;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.ShopValidator;
import java.util.Optional;

/** Folds orders that arrive, change or are cancelled. */
record OrderEvents(Books books, Occasion occasion) {
    void fold(OrderEvent event) {
        if (event instanceof OrderEvent.Arrived arrived) {
            arrive(arrived.order());
        } else if (event instanceof OrderEvent.Changed changed) {
            change(changed.order());
        } else if (event instanceof OrderEvent.Cancelled cancelled) {
            cancel(cancelled.orderId());
        }
    }

    private void arrive(Order order) {
        Optional<OrderTrack> known = books.orders.find(order.id());
        if (known.isEmpty()) {
            requireValid(order);
            books.addOrder(order);
            requireRoom();
        } else if (known.get().order().equals(order)) {
            occasion.flag(order.id() + " was sent again; it is planned once");
        } else {
            throw occasion.refusal(
                    "order",
                    "there is already a different order \"" + order.id() + "\"; give this one an id of its own"
                            + (known.get().isCancelled() ? "" : ", or send order.changed"));
        }
    }

    private void change(Order order) {
        OrderTrack track = occasion.order("order", order.id());
        requireValid(order);
        if (track.isCancelled()) {
            occasion.flag(order.id() + " is cancelled, so the change to it has no effect");
        } else if (occasion.at() < track.changedAt()) {
            occasion.flag(order.id() + " keeps its later change of " + occasion.instant(track.changedAt()));
        } else {
            InputException.throwIfAny(new OrderChange(track, order, books.now())
                    .objections().stream()
                            .map(objection -> new Fault(occasion.place() + ", order", objection))
                            .toList());
            if (becomesPressing(track, order)) {
                books.raise(Trigger.ORDER_CHANGE);
            }
            books.putOrder(track.changedTo(order, occasion.at()));
            requireRoom();
        }
    }

    private boolean becomesPressing(OrderTrack track, Order changed) {
        Agenda agenda = books.marks().agenda;
        long end = track.tasks(agenda)
                .flatMap(task -> agenda.rowOf(task).stream())
                .mapToLong(Assignment::end)
                .max()
                .orElse(Long.MIN_VALUE);
        Order old = track.order();
        return (changed.urgent() && !old.urgent())
                || (end > changed.due().orElse(Long.MAX_VALUE)
                        && end <= old.due().orElse(Long.MAX_VALUE));
    }

    private void cancel(String id) {
        if (occasion.isRetired(id)) {
            return;
        }
        if (books.orders.find(id).isEmpty() && books.marks().retired.size() >= Retirement.MOST_REMEMBERED) {
            occasion.flag("there is no order \"" + id + "\" to cancel; it may have been retired long ago");
            return;
        }
        OrderTrack track = occasion.order("orderId", id);
        if (track.isCancelled() || track.allTasks(books.marks().agenda, task -> isOver(track, task))) {
            return;
        }
        books.orders.put(id, track.cancelled(occasion.at()));
        books.raise(Trigger.CANCELLATION);
        // Even when the message is late the cut is made now: until now nobody told the floor to stop.
        for (Run run : track.runs()) {
            if (run.endsAfter(books.now())) {
                books.replace(run, run.cutAt(books.now(), books.open(run.machine())));
            }
        }
    }

    /** Work that takes no time and is planned for this very instant has not begun, but is as good as done. */
    private boolean isOver(OrderTrack track, TaskKey task) {
        return track.isDoneBy(task, occasion.at())
                || (!books.needsReports()
                        && track.shareLeft(task) > 0
                        && books.marks()
                                .agenda
                                .rowOf(task)
                                .filter(row -> row.setupStart() >= books.now() && row.end() <= occasion.at())
                                .isPresent());
    }

    private void requireValid(Order order) {
        InputException.throwIfAny(ShopValidator.check(books.plant(), order).stream()
                .map(fault -> fault.within(occasion.place()))
                .toList());
    }

    private void requireRoom() {
        if (books.marks().operations > Limits.OPERATIONS) {
            throw occasion.refusal(
                    "order",
                    "the shop would have " + books.marks().operations + " operations, and the limit is "
                            + Limits.OPERATIONS + "; send it when finished orders have been retired");
        }
    }
}
