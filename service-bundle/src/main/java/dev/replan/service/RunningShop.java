package dev.replan.service;

import dev.replan.api.live.Counter;
import dev.replan.api.live.LiveShop;
import dev.replan.api.live.LoggedEvent;
import dev.replan.api.live.Quote;
import dev.replan.api.live.Receipt;
import dev.replan.api.live.RevisionSummary;
import dev.replan.api.live.ShopView;
import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyMode;
import dev.replan.api.schedule.Revision;
import dev.replan.api.store.Journal;
import dev.replan.model.InputException;
import dev.replan.model.event.Event;
import dev.replan.model.event.SystemEvent;
import dev.replan.model.shop.Order;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A shop that this instance writes. Changes go through its writer; reads never wait for it. */
final class RunningShop implements LiveShop {
    private final String id;
    private final Services services;
    private final Journal journal;
    private final Ledger ledger;
    private final Writer writer;
    private final Keeper keeper;
    private final Quotes quotes;

    RunningShop(String id, Services services, Ledger ledger, Journal journal) {
        this.id = id;
        this.services = services;
        this.ledger = ledger;
        this.journal = journal;
        writer = new Writer(id);
        keeper = new Keeper(id, services, ledger, journal, writer);
        quotes = new Quotes(services.scheduler());
        writer.start(keeper);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public long now() {
        return ledger.time().now(keeper.stored().now());
    }

    @Override
    public ShopView view() {
        Published view = keeper.stored().view();
        return view.at(ledger.time().now(view.now()));
    }

    @Override
    public Receipt submit(List<Event> events) {
        List<Event> given = List.copyOf(events);
        try {
            Receipt receipt = writer.call(() -> keeper.intake.take(given, writer.lastOfTurn()));
            keeper.counts.add(Counter.EVENTS_DUPLICATE, receipt.duplicates());
            return receipt;
        } catch (InputException e) {
            keeper.counts.add(Counter.EVENTS_REFUSED, given.size());
            throw e;
        }
    }

    @Override
    public List<LoggedEvent> events(long after, int limit) {
        return Outage.guard(() -> journal.events(after, Math.max(0, limit))).stream()
                .map(stored ->
                        new LoggedEvent(stored.sequence(), services.json().decodeEvent(stored.json())))
                .toList();
    }

    @Override
    public List<RevisionSummary> history(long before, int limit) {
        return Outage.guard(() -> journal.summaries(before, Math.max(0, limit)).stream()
                .<RevisionSummary>map(StoredForms::summary)
                .toList());
    }

    @Override
    public Optional<Revision> revision(long number) {
        Published view = keeper.stored().view();
        if (number == view.number()) {
            return Optional.of(view.revision());
        }
        return Outage.guard(() -> journal.plan(number)
                .flatMap(plan -> journal.summaries(number + 1, 1).stream()
                        .findFirst()
                        .map(summary -> StoredForms.summary(summary)
                                .with(services.json().decodePlan(StoredForms.plan(plan))))));
    }

    @Override
    public Quote quote(Order order) {
        WorkedQuote.Basis basis = writer.call(() -> {
            keeper.decisions.answer();
            ledger.catchUp();
            return new WorkedQuote.Basis(
                    ledger.floor().copy(),
                    ledger.policy(),
                    ledger.latest().number(),
                    ledger.lastEvent(),
                    ledger.upheavals());
        });
        Control control = Control.builder().stop(() -> writer.end().isPresent()).build();
        WorkedQuote quote = WorkedQuote.of(services.scheduler(), basis, order, control);
        quotes.keep(quote);
        return quote;
    }

    @Override
    public ShopView commit(String quoteId, Quote.Choice choice) {
        return writer.call(() -> {
            quotes.commit(ledger, quoteId, choice);
            // The planner has seen both answers, so no search may overrule the choice.
            keeper.searches.abandon();
            ledger.owe(null);
            return ledger.latest();
        });
    }

    @Override
    public Policy policy() {
        return keeper.stored().policy();
    }

    @Override
    public Policy changePolicy(Map<String, String> settings) {
        Map<String, String> changes = Map.copyOf(settings);
        return writer.call(() -> change(ledger.settings().with(changes)));
    }

    /** Applies the shop's settings file, unless it has been applied. */
    void followFile(Map<String, String> file) {
        if (!file.equals(keeper.stored().settings().filed())) {
            writer.call(() -> change(ledger.settings().withFile(file)));
        }
    }

    private Policy change(ShopSettings settings) {
        Policy policy = settings.policy(services.options().defaults());
        services.scheduler().validate(policy);
        Policy before = ledger.policy();
        ledger.change(settings);
        if (!policy.equals(before) && ledger.owed().isPresent()) {
            // A search under the old policy gives way to one under the new.
            Owed owed = ledger.owed().orElseThrow();
            keeper.searches.abandon();
            String strategy = owed.strategy().equals(before.strategy()) ? policy.strategy() : owed.strategy();
            ledger.owe(policy.mode() == PolicyMode.NEVER ? null : new Owed(strategy, owed.sigma(), owed.reason()));
        }
        return policy;
    }

    @Override
    public Map<Counter, Long> counters() {
        return keeper.counts.read();
    }

    /** Logs a tick when the policy's period has passed since the last one. */
    void tickIfDue() {
        long period = policy().period().toSeconds();
        if (period > 0) {
            writer.execute(() -> {
                long now = ledger.time().now(ledger.floor().now());
                if (now - ledger.lastTick() >= period) {
                    keeper.intake.take(List.of(new SystemEvent.Tick("periodic-" + now, now)), false);
                }
            });
        }
    }

    /** Returns why it can no longer be written. */
    Optional<String> outage() {
        if (writer.end().isEmpty() && !journal.held()) {
            return Optional.of("The lock on shop " + id + " was lost with the connection to the database");
        }
        return writer.end().map(end -> String.valueOf(end.getMessage()));
    }

    Optional<String> warning() {
        return keeper.decisions.fault().map(fault -> "Shop " + id + ": " + fault);
    }

    /** Stops writing and gives up the claim. What is stored can still be read. */
    void close(String reason) {
        writer.stop(reason);
        journal.close();
    }

    void delete() {
        writer.stop("Shop " + id + " is being deleted");
        try {
            journal.delete();
        } finally {
            journal.close();
        }
    }
}
