package dev.replan.simulator;

import dev.replan.api.monitor.FloorState;
import dev.replan.api.monitor.Occupancy;
import dev.replan.model.event.Event;
import dev.replan.model.event.MachineState;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Shop;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** One shop of a scheduler, as its floor sees it. */
interface Link {
    /**
     * How the scheduler has the machines.
     *
     * @param running the task on each machine that has one
     */
    record Standing(long now, Map<String, TaskKey> running, Set<String> failed) {
        static Standing of(FloorState state) {
            return new Standing(
                    state.now(),
                    state.processing().stream().collect(Collectors.toMap(Assignment::machine, Assignment::task)),
                    state.machines().stream()
                            .filter(machine -> machine.state() == MachineState.FAILED)
                            .map(Occupancy::machine)
                            .collect(Collectors.toSet()));
        }
    }

    /** The shop with its orders as they were given. */
    Shop shop() throws InterruptedException;

    Plan plan() throws InterruptedException;

    Standing standing() throws InterruptedException;

    /**
     * Reports events.
     *
     * @throws InputException when they are refused
     */
    void send(List<Event> events) throws InterruptedException;
}
