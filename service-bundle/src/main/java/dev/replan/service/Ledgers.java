package dev.replan.service;

import dev.replan.api.monitor.Floor;
import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Revision;
import dev.replan.api.store.Journal;
import dev.replan.api.store.StoreException;
import dev.replan.api.store.StoredEvent;
import dev.replan.model.InputException;
import dev.replan.model.event.Event;
import dev.replan.model.plan.Plan;
import dev.replan.model.shop.Shop;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes a shop's ledger: for a new shop, or from its journal. */
final class Ledgers {
    private static final Logger LOG = LoggerFactory.getLogger(Ledgers.class);
    private static final int PAGE = 1000;

    private Ledgers() {}

    /** Plans a new shop, unless a plan is given. */
    static Ledger first(Services services, String id, Shop given, ShopSettings settings, @Nullable Plan plan) {
        EngineOptions options = services.options();
        Shop shop = ShopTime.anchored(given, options);
        Floor floor = services.monitor().open(shop);
        if (plan == null) {
            floor.advanceTo(new ShopTime(options, shop.clock()).now(0));
        }
        Control control =
                Control.builder().shop(id).stop(services.threads()::isShutdown).build();
        Revision revision = plan == null
                ? services.scheduler().first(floor.snapshot(), settings.policy(options.defaults()), control)
                : services.scheduler().given(floor.snapshot(), plan);
        floor.adopt(revision.plan());
        Summary summary = Summary.of(0, options.time().instant(), 0, Causes.NONE, revision);
        Checkpoint checkpoint = new Checkpoint(summary, 0, Causes.NONE, floor.now(), settings, null);
        return new Ledger(services, floor, checkpoint, revision.plan());
    }

    /** Reads the checkpoint, and folds in the events that were stored after it, as they were the first time. */
    static Ledger restore(Services services, String id, Journal journal) {
        StoredForms.Saved saved = StoredForms.saved(journal.checkpoint());
        long number = saved.checkpoint.summary().number();
        Plan plan = journal.plan(number)
                .map(stored -> services.json().decodePlan(StoredForms.plan(stored)))
                .orElseThrow(() -> new StoreException("The plan of revision " + number + " is lost. Restore a backup"));
        Ledger ledger = new Ledger(services, services.monitor().restore(saved.floor), saved.checkpoint, plan);
        List<StoredEvent> submission = new ArrayList<>();
        List<StoredEvent> page = journal.events(ledger.lastEvent(), PAGE);
        while (!page.isEmpty()) {
            for (StoredEvent event : page) {
                if (event.submission() == event.sequence()) {
                    fold(services, id, ledger, submission);
                }
                submission.add(event);
            }
            page = journal.events(page.get(page.size() - 1).sequence(), PAGE);
        }
        fold(services, id, ledger, submission);
        return ledger;
    }

    private static void fold(Services services, String id, Ledger ledger, List<StoredEvent> submission) {
        if (submission.isEmpty()) {
            return;
        }
        List<Event> events = submission.stream()
                .map(event -> services.json().decodeEvent(event.json()))
                .toList();
        try {
            ledger.floor().advanceTo(submission.get(0).received());
            ledger.floor().apply(events);
        } catch (InputException e) {
            // Only a release with stricter rules can get here, and that must not keep the shop from starting.
            LOG.error("Shop {}: stored events stay in the log but are now refused: {}", id, e.getMessage());
        }
        ledger.count(events);
        submission.clear();
    }
}
