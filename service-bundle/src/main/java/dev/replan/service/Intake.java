package dev.replan.service;

import dev.replan.api.live.Receipt;
import dev.replan.api.store.Journal;
import dev.replan.model.InputException;
import dev.replan.model.event.Event;
import dev.replan.model.event.PinEvent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Takes submissions into the ledger: drops duplicates, refuses what cannot be, and logs the rest. */
final class Intake {
    private static final int LONGEST_ID = 256;

    private final Ledger ledger;
    private final Journal journal;
    private final Decisions decisions;
    private final Set<String> unstored = new HashSet<>();

    Intake(Ledger ledger, Journal journal, Decisions decisions) {
        this.ledger = ledger;
        this.journal = journal;
        this.decisions = decisions;
    }

    /** Takes a submission. If it is the last one waiting and there is time, it is answered too. */
    Receipt take(List<Event> events, boolean last) {
        List<Event> fresh = withoutDuplicates(events);
        if (!fresh.isEmpty()) {
            fresh.forEach(this::check);
            if (fresh.stream().anyMatch(PinEvent.Pinned.class::isInstance)) {
                // Pins that earlier events broke are not this submission's doing.
                decisions.answer();
                decisions.tryAndAnswer(fresh);
            } else if (last && decisions.mayDecide()) {
                decisions.tryAndAnswer(fresh);
            } else {
                long now = ledger.catchUp();
                ledger.floor().apply(fresh);
                ledger.log(fresh, now, ledger.floor());
            }
            fresh.forEach(event -> unstored.add(event.id()));
        }
        return new Receipt(fresh.size(), events.size() - fresh.size(), ledger.lastEvent());
    }

    /** From now on the store itself knows the ids that were taken. */
    void stored() {
        unstored.clear();
    }

    private List<Event> withoutDuplicates(List<Event> events) {
        Set<String> seen =
                new HashSet<>(journal.known(events.stream().map(Event::id).toList()));
        List<Event> fresh = new ArrayList<>();
        for (Event event : events) {
            if (!unstored.contains(event.id()) && seen.add(event.id())) {
                fresh.add(event);
            }
        }
        return fresh;
    }

    private void check(Event event) {
        String id = event.id();
        if (id.length() > LONGEST_ID) {
            throw new InputException(
                    "event " + id.substring(0, 20) + "…, id",
                    "it has " + id.length() + " characters; use at most " + LONGEST_ID);
        }
        if (id.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            throw new InputException("event " + id + ", id", "it holds half of a Unicode character; send whole ones");
        }
        ledger.time().requireHappened(event, ledger.floor().now());
    }
}
