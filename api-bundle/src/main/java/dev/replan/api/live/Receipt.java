package dev.replan.api.live;

/**
 * The answer to events that are now stored durably.
 *
 * @param accepted how many were new
 * @param duplicates how many had an id that was stored already
 * @param lastSequence the sequence of the shop's latest event
 */
public record Receipt(int accepted, int duplicates, long lastSequence) {}
