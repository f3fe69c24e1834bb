package dev.replan.api.monitor;

/**
 * An event that was accepted, though it did not fit what was known.
 *
 * @param at the event's instant
 * @param event the event's id
 * @param message what did not fit and what was made of it, in words for a planner
 */
public record Flag(long at, String event, String message) {}
