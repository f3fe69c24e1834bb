package dev.replan.service;

import dev.replan.api.monitor.Floor;
import dev.replan.api.schedule.Decision;
import dev.replan.api.schedule.Scheduler;
import dev.replan.model.Fault;
import dev.replan.model.InputException;
import dev.replan.model.event.Event;
import dev.replan.model.event.PinEvent;
import dev.replan.model.plan.Pin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers a shop's events with right-shift, and notes when a full reschedule is owed. */
final class Decisions {
    private static final Logger LOG = LoggerFactory.getLogger(Decisions.class);

    private final String shop;
    private final Ledger ledger;
    private final Scheduler scheduler;
    private final Pacer pacer;
    private @Nullable Decision latest;
    private long failedAtEvent = -1;
    private volatile @Nullable String fault;

    Decisions(String shop, Ledger ledger, Scheduler scheduler, Pacer pacer) {
        this.shop = shop;
        this.ledger = ledger;
        this.scheduler = scheduler;
        this.pacer = pacer;
    }

    /** Tells why stored events have no answer. Any thread may ask. */
    Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    boolean mayDecide() {
        return pacer.allows();
    }

    /** Tells whether events wait for an answer. After a failure, only a further event is worth another try. */
    boolean pending() {
        return ledger.hasUnanswered() && ledger.lastEvent() != failedAtEvent;
    }

    /** Returns the decision whose right-shift plan is in force, if nothing has changed since. */
    Optional<Decision> current() {
        return Optional.ofNullable(latest)
                .filter(decision -> !ledger.hasUnanswered()
                        && decision.shifted() == ledger.latest().revision()
                        && decision.policy().equals(ledger.policy()));
    }

    /** Answers all the events that wait, as one decision. */
    void answer() {
        if (!pending()) {
            return;
        }
        ledger.catchUp();
        Decision decision;
        try {
            decision = shift(ledger.floor());
        } catch (RuntimeException e) {
            LOG.error("Shop {}: the events up to {} are stored but have no answer", shop, ledger.lastEvent(), e);
            fault = "its latest events are stored, but no plan answers them: " + e.getMessage();
            failedAtEvent = ledger.lastEvent();
            ledger.requestCheckpoint();
            return;
        }
        publish(decision);
    }

    /** Answers events on a copy of the floor first, so that what no plan can honour is refused. */
    void tryAndAnswer(List<Event> events) {
        long now = ledger.catchUp();
        Floor trial = pacer.charge(ledger.floor()::copy);
        trial.apply(events);
        Decision decision = shift(trial);
        refuseBrokenPins(events, decision.brokenPins());
        ledger.log(events, now, trial);
        publish(decision);
    }

    private Decision shift(Floor floor) {
        return pacer.charge(() -> {
            floor.retire(floor.now() - ledger.policy().retain().toSeconds());
            return scheduler.shift(floor.snapshot(), ledger.policy());
        });
    }

    private void publish(Decision decision) {
        latest = pacer.charge(() -> {
            ledger.publish(decision.shifted());
            return decision;
        });
        Owed.by(decision).ifPresent(ledger::owe);
        fault = null;
    }

    /** A pin is refused when it cannot be kept, or only at the cost of another. A failure across one is a fact. */
    private static void refuseBrokenPins(List<Event> events, Map<Pin, String> broken) {
        List<Fault> faults = new ArrayList<>();
        for (Event event : events) {
            if (event instanceof PinEvent.Pinned pinned && broken.containsKey(pinned.pin())) {
                faults.add(new Fault("event " + event.id(), Objects.requireNonNull(broken.get(pinned.pin()))));
            }
        }
        if (faults.isEmpty() && events.stream().allMatch(PinEvent.Pinned.class::isInstance)) {
            String newest = events.get(events.size() - 1).id();
            broken.forEach((pin, reason) -> {
                // A pin whose time has passed is lifted whatever comes.
                if (pin.start().orElse(Long.MAX_VALUE) >= events.get(0).at()) {
                    faults.add(new Fault("event " + newest, "it would break another pin: " + reason));
                }
            });
        }
        InputException.throwIfAny(faults);
    }
}
