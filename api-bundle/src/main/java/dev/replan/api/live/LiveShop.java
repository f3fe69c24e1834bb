package dev.replan.api.live;

import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyText;
import dev.replan.api.schedule.Revision;
import dev.replan.model.InputException;
import dev.replan.model.event.Event;
import dev.replan.model.shop.Order;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** One running shop. Any thread may call it; changes throw {@link UnavailableException} when they cannot be stored. */
@ProviderType
public interface LiveShop {
    /** Returns its id. */
    String id();

    /** Returns the shop's present instant, by the service's clock. */
    long now();

    /** Returns the revision in force with the floor that it answers. It waits for neither a search nor the store. */
    ShopView view();

    /**
     * Stores events durably, all or nothing, and answers them. An id that is stored already changes nothing. Unless
     * the shop is under load, their right-shift revision is in force on return.
     *
     * @throws InputException when an event is refused, such as a pin that cannot be kept
     */
    Receipt submit(List<Event> events);

    /** Returns up to {@code limit} events whose sequence is above {@code after}, oldest first. */
    List<LoggedEvent> events(long after, int limit);

    /**
     * Returns up to {@code limit} revisions numbered below {@code before}, newest first. Numbers count from 0, have no
     * gaps and survive restarts, so a stream can resume from one.
     */
    List<RevisionSummary> history(long before, int limit);

    /** Returns a revision with its plan; empty when it was never made or its plan is no longer kept. */
    Optional<Revision> revision(long number);

    /**
     * Works out what a new order would do, taking the policy's budget. It changes nothing.
     *
     * @throws InputException when the order is refused
     */
    Quote quote(Order order);

    /**
     * Takes a quote's order, and publishes the chosen plan.
     *
     * @throws ConflictException when the floor has changed since the quote, or the quote has lapsed
     */
    ShopView commit(String quoteId, Quote.Choice choice);

    /** Returns the policy in force. */
    Policy policy();

    /**
     * Changes and stores the named settings, as {@link PolicyText} reads them, and returns the whole policy.
     *
     * @throws InputException naming each setting that is refused; nothing has changed then
     */
    Policy changePolicy(Map<String, String> settings);

    /** Returns what the shop has counted since this instance began to write it. */
    Map<Counter, Long> counters();
}
