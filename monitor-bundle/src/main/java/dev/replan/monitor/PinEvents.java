package dev.replan.monitor;

import dev.replan.model.InputException;
import dev.replan.model.Limits;
import dev.replan.model.event.PinEvent;
import dev.replan.model.plan.Pin;
import dev.replan.model.plan.TaskKey;
import java.util.Optional;

/** Sets and lifts pins. It refuses those that no plan could honour; right-shift finds the subtler conflicts. */
record PinEvents(Books books, Occasion occasion) {
    void fold(PinEvent event) {
        if (event instanceof PinEvent.Pinned pinned) {
            Pin named = pinned.pin();
            occasion.operation(named.task());
            Pin pin = new Pin(occasion.inKnownLot(named.task()), named.machine(), named.start());
            if (isLatest(pin.task())) {
                requirePossible(pin);
                enter(pin.task(), Optional.of(pin));
            }
        } else if (event instanceof PinEvent.Lifted lifted
                && !occasion.isRetired(lifted.task().order())) {
            occasion.operation(lifted.task());
            TaskKey task = occasion.inKnownLot(lifted.task());
            if (isLatest(task)) {
                enter(task, Optional.empty());
            }
        }
    }

    private boolean isLatest(TaskKey task) {
        return books.pins.find(task).filter(entry -> entry.at() > occasion.at()).isEmpty();
    }

    private void enter(TaskKey task, Optional<Pin> pin) {
        books.pins.put(task, new PinEntry(task, occasion.at(), books.marks().sequence++, pin));
    }

    private void requirePossible(Pin pin) {
        if (pin.machine().isEmpty() && pin.start().isEmpty()) {
            throw occasion.refusal(
                    "machine", "the pin of " + pin.task() + " is empty; give a machine, a start or both");
        }
        if (pin.start().orElse(0) > Limits.HORIZON || pin.start().orElse(0) < -Limits.HORIZON) {
            throw occasion.refusal("start", "it is beyond the limit of " + Limits.HORIZON_YEARS + " years");
        }
        pin.machine().ifPresent(machine -> occasion.requireAble(machine, pin.task()));
        Optional<String> obstacle = new PinObstacles(books, pin).first();
        if (obstacle.isPresent()) {
            throw new InputException(
                    occasion.place(), pin.describe(books.plant().clock()) + " cannot be kept: " + obstacle.get());
        }
    }
}
