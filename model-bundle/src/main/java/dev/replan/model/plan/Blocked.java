package dev.replan.model.plan;

import java.util.OptionalDouble;

/**
 * Work that cannot be planned until a machine is repaired.
 *
 * @param quantity the pieces in its lot, for a split order
 * @param reason what it waits for, in words
 */
public record Blocked(TaskKey task, OptionalDouble quantity, String reason) {}
