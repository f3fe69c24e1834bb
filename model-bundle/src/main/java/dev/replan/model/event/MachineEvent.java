package dev.replan.model.event;

import java.util.List;
import java.util.OptionalLong;

/** A machine fails, is repaired or reports its state (ME). */
public sealed interface MachineEvent extends Event {
    String machine();

    /** A failure, with an estimate of its end when there is one, and the faults that the machine shows. */
    record Failed(String id, long at, String machine, OptionalLong until, List<String> faults) implements MachineEvent {
        public Failed {
            faults = List.copyOf(faults);
        }

        @Override
        public String type() {
            return "machine.failed";
        }
    }

    /** The machine can work again. */
    record Repaired(String id, long at, String machine) implements MachineEvent {
        @Override
        public String type() {
            return "machine.repaired";
        }
    }

    /** The machine says whether it is switched on, and what it is doing. */
    record Status(String id, long at, String machine, boolean on, MachineState state) implements MachineEvent {
        @Override
        public String type() {
            return "machine.status";
        }
    }
}
