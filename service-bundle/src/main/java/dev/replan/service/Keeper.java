package dev.replan.service;

import dev.replan.api.live.Counter;
import dev.replan.api.schedule.Policy;
import dev.replan.api.store.Batch;
import dev.replan.api.store.Journal;

/** The writer's duties for one shop: decide when there is time, store, and then show what is stored. */
final class Keeper implements Writer.Duties {
    private static final int PLANS_KEPT = 500;
    private static final int SUMMARIES_KEPT = 100_000;
    private static final int PRUNE_EVERY = 50;

    final Ledger ledger;
    final Decisions decisions;
    final Intake intake;
    final Searches searches;
    final Counts counts = new Counts();
    private final String shop;
    private final Journal journal;
    private final Listeners listeners;
    private final Pacer pacer = new Pacer(System::nanoTime);
    private volatile Stored stored;
    private long prunedAt = -PRUNE_EVERY;

    /** What readers may see, because it is durable. */
    record Stored(Published view, long now, Policy policy, ShopSettings settings) {}

    Keeper(String shop, Services services, Ledger ledger, Journal journal, Writer writer) {
        this.shop = shop;
        this.ledger = ledger;
        this.journal = journal;
        listeners = services.listeners();
        decisions = new Decisions(shop, ledger, services.scheduler(), pacer);
        intake = new Intake(ledger, journal, decisions);
        searches = new Searches(shop, services, ledger, decisions, counts, writer);
        stored = present();
        listeners.published(shop, stored.view());
    }

    Stored stored() {
        return stored;
    }

    private Stored present() {
        return new Stored(ledger.latest(), ledger.floor().now(), ledger.policy(), ledger.settings());
    }

    @Override
    public long idleNanos() {
        return decisions.pending() ? pacer.nanosToWait() : Long.MAX_VALUE;
    }

    @Override
    public void store() {
        if (pacer.allows()) {
            decisions.answer();
        }
        Batch batch = ledger.checkpointDue() ? pacer.charge(ledger::takeBatch) : ledger.takeBatch();
        if (!batch.isEmpty()) {
            journal.append(batch);
            intake.stored();
            counts.add(Counter.COMMITS, 1);
            counts.add(Counter.EVENTS_ACCEPTED, batch.events().size());
            counts.add(Counter.REVISIONS, batch.revisions().size());
        }
        stored = present();
        if (!batch.revisions().isEmpty()) {
            listeners.published(shop, stored.view());
        }
    }

    @Override
    public void afterwards() {
        searches.follow();
        long number = ledger.latest().number();
        if (number > PLANS_KEPT && number >= prunedAt + PRUNE_EVERY) {
            journal.prune(number - PLANS_KEPT, number - SUMMARIES_KEPT);
            prunedAt = number;
        }
    }

    @Override
    public void release() {
        searches.abandon();
    }
}
