package dev.replan.service;

import dev.replan.model.InputException;
import dev.replan.model.Limits;
import dev.replan.model.event.Event;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** Tells a shop's present instant by the service's clock. */
record ShopTime(EngineOptions options, ShopClock clock) {
    /** How far a sender's clock may run ahead of the server's. */
    private static final long SKEW_SECONDS = 300;

    /** Gives a shop that has no start the present one, when the time of day matters. */
    static Shop anchored(Shop shop, EngineOptions options) {
        ShopClock clock = shop.clock();
        if (options.eventClock() || clock.start().isPresent()) {
            return shop;
        }
        Instant start = options.time().instant().truncatedTo(ChronoUnit.SECONDS);
        return shop.toBuilder()
                .clock(new ShopClock(clock.unit(), Optional.of(start), clock.zone()))
                .build();
    }

    boolean runsByItself() {
        return !options.eventClock() && clock.start().isPresent();
    }

    /** Returns now for a floor that has reached an instant. Time never runs backwards. */
    long now(long reached) {
        return runsByItself() ? Math.max(reached, Math.min(Limits.HORIZON, timeOfDay())) : reached;
    }

    /** Refuses an event from the future, which would mark all work before it as done. */
    void requireHappened(Event event, long reached) {
        if (runsByItself() && event.at() > Math.max(reached, timeOfDay() + SKEW_SECONDS)) {
            throw new InputException(
                    "event " + event.id() + ", at",
                    clock.describeInstant(event.at()) + " is in the future; it is now "
                            + clock.describeInstant(now(reached))
                            + ". Mend the sender's clock, or serve with --clock events to play events in their own time");
        }
    }

    private long timeOfDay() {
        return clock.instant(options.time().instant());
    }
}
