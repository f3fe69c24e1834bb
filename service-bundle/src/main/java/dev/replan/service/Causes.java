package dev.replan.service;

import dev.replan.api.live.RevisionSummary;
import dev.replan.model.event.Event;
import dev.replan.model.event.MachineEvent;
import dev.replan.model.event.OrderEvent;
import dev.replan.model.event.PinEvent;
import dev.replan.model.event.TaskEvent;
import java.util.ArrayList;
import java.util.List;

/**
 * The events that one revision answers.
 *
 * @param latest the last few of them, oldest first
 */
record Causes(long count, List<RevisionSummary.Cause> latest) {
    static final Causes NONE = new Causes(0, List.of());
    private static final int LISTED = 20;

    /** Adds events, of which the first has this sequence. */
    Causes and(List<Event> events, long firstSequence) {
        List<RevisionSummary.Cause> all = new ArrayList<>(latest);
        for (int i = Math.max(0, events.size() - LISTED); i < events.size(); i++) {
            Event event = events.get(i);
            all.add(new RevisionSummary.Cause(firstSequence + i, event.id(), event.type(), subject(event)));
        }
        return new Causes(
                count + events.size(), List.copyOf(all.subList(Math.max(0, all.size() - LISTED), all.size())));
    }

    private static String subject(Event event) {
        if (event instanceof OrderEvent.Arrived arrived) {
            return arrived.order().id();
        } else if (event instanceof OrderEvent.Changed changed) {
            return changed.order().id();
        } else if (event instanceof OrderEvent.Cancelled cancelled) {
            return cancelled.orderId();
        } else if (event instanceof TaskEvent report) {
            return report.task().toString();
        } else if (event instanceof MachineEvent report) {
            return report.machine();
        } else if (event instanceof PinEvent.Pinned pinned) {
            return pinned.pin().task().toString();
        }
        return event instanceof PinEvent.Lifted lifted ? lifted.task().toString() : "";
    }
}
