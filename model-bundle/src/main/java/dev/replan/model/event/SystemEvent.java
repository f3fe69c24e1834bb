package dev.replan.model.event;

import java.util.List;

/** The periodic drive (SE) and the periodic verification. */
public sealed interface SystemEvent extends Event {
    /** The periodic reschedule. */
    record Tick(String id, long at) implements SystemEvent {
        @Override
        public String type() {
            return "system.tick";
        }
    }

    /** The state of the machines as the floor sees it, to correct drift. */
    record Census(String id, long at, List<MachineReport> machines) implements SystemEvent {
        public Census {
            machines = List.copyOf(machines);
        }

        @Override
        public String type() {
            return "system.snapshot";
        }
    }
}
