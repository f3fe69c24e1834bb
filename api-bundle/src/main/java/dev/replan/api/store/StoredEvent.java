package dev.replan.api.store;

/**
 * An event in a shop's log.
 *
 * @param sequence its place in the log, from 1 and without gaps
 * @param id the sender's id, unique in the shop
 * @param json the event
 * @param submission the sequence of the first event that came with it
 * @param received the shop's present instant when it came
 */
public record StoredEvent(long sequence, String id, String json, long submission, long received) {}
