package dev.replan.model.event;

import dev.replan.model.plan.TaskKey;
import java.util.Optional;

/**
 * One machine in a census of the floor.
 *
 * @param on whether it is switched on
 * @param task what it is processing
 */
public record MachineReport(String machine, boolean on, MachineState state, Optional<TaskKey> task) {}
