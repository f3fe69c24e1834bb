package dev.replan.service;

import dev.replan.api.live.Counter;
import dev.replan.api.monitor.Floor;
import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Decision;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Revision;
import dev.replan.model.InputException;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.objective.Change;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.ProgressMode;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs the full reschedules that a shop owes, one at a time. A result is never published over newer state: it is
 * right-shifted onto that state, and must still be better. Each search that is cut short gives the next a longer least
 * run and a head start, so a steady stream of events cannot starve them.
 */
final class Searches {
    private static final Logger LOG = LoggerFactory.getLogger(Searches.class);
    /** The least run after one and two searches in a row were cut short, in quarters of the budget; then all of it. */
    private static final int STOPS_IN_A_ROW = 3;

    private final String shop;
    private final Services services;
    private final Ledger ledger;
    private final Decisions decisions;
    private final Counts counts;
    private final Executor writer;
    private volatile @Nullable Search running;
    private @Nullable Plan headStart;
    private int stops;

    Searches(String shop, Services services, Ledger ledger, Decisions decisions, Counts counts, Executor writer) {
        this.shop = shop;
        this.services = services;
        this.ledger = ledger;
        this.decisions = decisions;
        this.counts = counts;
        this.writer = writer;
    }

    /** Tells a running search of newer events, or begins the one that is owed. */
    void follow() {
        Search search = running;
        if (search == null) {
            if (!ledger.hasUnanswered()) {
                ledger.owed().ifPresent(this::begin);
            }
        } else if (search.isBehind(ledger)) {
            search.overtake();
        }
    }

    /** Ends the running search, whose result will be ignored. */
    void abandon() {
        Search search = running;
        running = null;
        if (search != null) {
            search.abandon();
        }
    }

    private void begin(Owed owed) {
        long budget = ledger.policy().time().toNanos();
        Search search = new Search(owed, ledger, stops < STOPS_IN_A_ROW ? budget / 4 * stops : Long.MAX_VALUE);
        Supplier<Decision> basis = basis();
        Plan carried = headStart;
        headStart = null;
        running = search;
        counts.add(Counter.SEARCHES, 1);
        services.threads().execute(() -> {
            Optional<Revision> found = Optional.empty();
            try {
                found = run(search, basis.get(), carried);
            } catch (RuntimeException e) {
                LOG.error("Shop {}: the full reschedule failed, and right-shift stands", shop, e);
            } finally {
                Optional<Revision> result = found;
                writer.execute(() -> finish(search, result));
            }
        });
    }

    /**
     * Chooses the floor to plan for. Where work begins by the time of day, that is the floor as it will be when the
     * budget ends, so that the result moves nothing that began meanwhile.
     */
    private Supplier<Decision> basis() {
        Policy policy = ledger.policy();
        boolean beginsUnasked = ledger.time().runsByItself()
                && ledger.latest().snapshot().shop().progress() == ProgressMode.ASSUMED;
        Optional<Decision> current = decisions.current();
        if (!beginsUnasked && current.isPresent()) {
            return current::get;
        }
        long ahead =
                beginsUnasked && policy.iterations().isEmpty() ? policy.time().toSeconds() + 1 : 0;
        long then = ledger.catchUp() + ahead;
        Floor floor = ledger.floor().copy();
        return () -> {
            floor.advanceTo(then);
            return services.scheduler().shift(floor.snapshot(), policy);
        };
    }

    private Optional<Revision> run(Search search, Decision basis, @Nullable Plan carried) {
        Decision.Builder decision = search.owed().on(basis);
        if (carried != null) {
            decision.headStart(carried);
        }
        Control control = Control.builder().shop(shop).stop(search::shouldStop).build();
        Revision found = services.scheduler().improve(decision.build(), control);
        return found.plan().equals(basis.shifted().plan()) ? Optional.empty() : Optional.of(found);
    }

    private void finish(Search search, Optional<Revision> found) {
        if (running != search) {
            return;
        }
        running = null;
        boolean behind = search.isBehind(ledger);
        decisions.answer();
        Optional<Revision> fitted =
                ledger.hasUnanswered() ? Optional.empty() : found.flatMap(revision -> fit(revision, behind));
        fitted.ifPresent(ledger::publish);
        counts.add(Counter.SEARCHES_PUBLISHED, fitted.isPresent() ? 1 : 0);
        counts.add(Counter.SEARCHES_SUPERSEDED, behind ? 1 : 0);
        boolean wasted = behind && found.isPresent() && fitted.isEmpty();
        headStart = wasted ? found.orElseThrow().plan() : null;
        stops = search.stopped() ? stops + 1 : 0;
        // A decision that called for a reschedule meanwhile made its own note, which stays.
        if (!search.stopped() && !wasted && ledger.owed().orElse(null) == search.owed()) {
            ledger.owe(null);
        }
    }

    /** Makes a search's result an answer to the floor as it is now, if it is still the better plan. */
    private Optional<Revision> fit(Revision found, boolean behind) {
        long now = ledger.catchUp();
        if (!behind && found.at() == now) {
            return Optional.of(found);
        }
        Snapshot snapshot = ledger.floor().snapshot();
        if (!behind
                && found.at() > now
                && PlanChecker.check(snapshot, found.plan()).isEmpty()) {
            return Optional.of(restated(found, snapshot, found.plan()).build());
        }
        try {
            Decision present = services.scheduler().shift(snapshot, ledger.policy());
            Decision carry = Decision.builder(present.snapshot(), present.policy(), present.shifted())
                    .headStart(found.plan())
                    .build();
            Plan carried = services.scheduler().improve(carry, Control.NONE).plan();
            return carried.equals(present.shifted().plan())
                    ? Optional.empty()
                    : Optional.of(restated(found, present.snapshot(), carried).build());
        } catch (InputException e) {
            LOG.warn("Shop {}: a full plan no longer fits: {}", shop, e.getMessage());
            return Optional.empty();
        }
    }

    /** Gives a plan the story of the revision that it was derived from. A bound does not carry over. */
    static Revision.Builder restated(Revision origin, Snapshot snapshot, Plan plan) {
        return Revision.builder(snapshot.now(), origin.strategy(), plan, Figures.of(snapshot, plan))
                .sigma(origin.sigma())
                .reason(origin.reason())
                .millis(origin.millis())
                .searched(origin.searched())
                .notices(origin.notices())
                .change(Change.of(snapshot, plan));
    }
}
