package dev.replan.monitor;

import dev.replan.model.event.TaskEvent;
import dev.replan.model.plan.TaskKey;

/** Checks what a report on a task names, and hands it to {@link Starts} or {@link Endings}. */
record TaskEvents(Books books, Occasion occasion) {
    void fold(TaskEvent event) {
        if (occasion.isRetired(event.task().order())) {
            occasion.flag(event.task() + " is reported on, but its order has ended and was retired");
            return;
        }
        TaskKey task = resolve(event.task(), event.machine());
        if (books.orderOf(task).isCancelled()) {
            occasion.flag(task + " is reported on, though its order is cancelled");
        }
        if (event instanceof TaskEvent.Started) {
            new Starts(books, occasion).start(task, event.machine(), true);
        } else if (event instanceof TaskEvent.Completed) {
            new Endings(books, occasion).complete(task, event.machine());
        } else if (event instanceof TaskEvent.Interrupted interrupted) {
            double share = interrupted.share().orElse(0);
            if (!(share >= 0 && share <= 1)) {
                throw occasion.refusal("share", share + " is not a share; give a number from 0 to 1");
            }
            new Endings(books, occasion).interrupt(task, event.machine(), interrupted.share());
        }
    }

    /**
     * The task as the books know it. With no lot, a split order that has not begun runs whole after all; once it has
     * begun, the report means the lot that is on the machine.
     */
    TaskKey resolve(TaskKey named, String machine) {
        occasion.requireAble(machine, named);
        OrderTrack track = books.orderOf(named);
        if (named.lot() != TaskKey.WHOLE) {
            return occasion.inKnownLot(named);
        }
        if (track.begunLots().isEmpty()) {
            return named;
        }
        return books.machines
                .get(machine)
                .runningAt(occasion.at())
                .map(Run::task)
                .filter(task ->
                        task.order().equals(named.order()) && task.operation().equals(named.operation()))
                .orElseGet(() -> occasion.inKnownLot(named));
    }
}
