package dev.replan.api.monitor;

import dev.replan.model.plan.TaskKey;

/**
 * What is left of an operation that was cut.
 *
 * @param share the share of the operation that is still to do
 * @param since when it was cut
 */
public record Remainder(TaskKey task, double share, long since) {}
