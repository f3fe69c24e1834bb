package dev.replan.api.live;

import dev.replan.model.event.Event;

/**
 * An event that is stored.
 *
 * @param sequence its place in the shop's log, from 1 and without gaps
 * @param event the event
 */
public record LoggedEvent(long sequence, Event event) {}
