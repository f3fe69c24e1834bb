package dev.replan.model.event;

import dev.replan.model.plan.Pin;
import dev.replan.model.plan.TaskKey;

/** A planner sets or lifts a pin. */
public sealed interface PinEvent extends Event {
    /** Sets a pin, in place of any that the operation has. */
    record Pinned(String id, long at, Pin pin) implements PinEvent {
        @Override
        public String type() {
            return "pin.set";
        }
    }

    /** Lifts the pin of an operation. */
    record Lifted(String id, long at, TaskKey task) implements PinEvent {
        @Override
        public String type() {
            return "pin.lifted";
        }
    }
}
