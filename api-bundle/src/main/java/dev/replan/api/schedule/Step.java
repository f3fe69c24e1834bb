package dev.replan.api.schedule;

import dev.replan.model.event.Event;
import dev.replan.model.plan.Snapshot;
import java.util.List;

/**
 * One revision of a replay, with what led to it.
 *
 * @param events the events that it answers; none for the starting plan
 * @param snapshot the floor that it answers, whose plan in force is that of the step before
 * @param shifted the right-shift revision; the same as {@code revision} when that stood
 */
public record Step(List<Event> events, Snapshot snapshot, Revision shifted, Revision revision) {
    public Step {
        events = List.copyOf(events);
    }
}
