package dev.replan.api.schedule;

/**
 * A rung of the ladder of strategies.
 *
 * @param above the σ above which it applies, up to the next band's
 * @param strategy who answers then; {@code rightshift} lets right-shift stand
 */
public record Band(double above, String strategy) {}
