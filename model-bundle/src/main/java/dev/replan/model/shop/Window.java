package dev.replan.model.shop;

/**
 * A span of time.
 *
 * @param from its first instant
 * @param to the first instant after it, or {@link Availability#NEVER} when its end is not known
 */
public record Window(long from, long to) {}
