package dev.replan.service;

import dev.replan.api.live.ConflictException;
import dev.replan.api.live.Quote;
import dev.replan.api.monitor.Floor;
import dev.replan.api.schedule.Decision;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.Scheduler;
import dev.replan.model.event.Event;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A shop's latest quotes, and the committing of one. */
final class Quotes {
    private static final int KEPT = 16;

    private final Map<String, WorkedQuote> open = new LinkedHashMap<>();
    private final Scheduler scheduler;

    Quotes(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    synchronized void keep(WorkedQuote quote) {
        open.put(quote.id(), quote);
        if (open.size() > KEPT) {
            open.remove(open.keySet().iterator().next());
        }
    }

    private synchronized WorkedQuote find(String id) {
        WorkedQuote quote = open.get(id);
        if (quote == null) {
            throw new ConflictException("Quote " + id + " is unknown or has lapsed. Ask for a new quote");
        }
        return quote;
    }

    /** On the writer's thread, logs the quote's order and publishes the chosen plan. */
    void commit(Ledger ledger, String id, Quote.Choice choice) {
        WorkedQuote quote = find(id);
        if (quote.upheavals() != ledger.upheavals()) {
            throw new ConflictException("The floor has changed since the quote, which was for revision "
                    + quote.basedOn() + ". Ask for a new quote");
        }
        long now = ledger.catchUp();
        List<Event> arrival = List.of(WorkedQuote.arrival(id, now, quote.order()));
        Floor trial = ledger.floor().copy();
        trial.apply(arrival);
        Revision chosen = quote.option(choice).revision();
        if (chosen.at() != now || quote.lastEvent() != ledger.lastEvent()) {
            chosen = slid(chosen, trial.snapshot(), ledger.policy());
        }
        String what = choice == Quote.Choice.FULL ? "the full reschedule" : "right-shift";
        ledger.log(arrival, now, trial);
        ledger.publish(chosen.toBuilder()
                .reason("A planner chose " + what + " from a quote: " + chosen.reason())
                .build());
    }

    /** Lets a quoted plan slide by the time that the planner took, provided that no order loses more than that. */
    private Revision slid(Revision quoted, Snapshot snapshot, Policy policy) {
        Snapshot present = scheduler.shift(snapshot, policy).snapshot();
        Decision slide = scheduler.shift(present.toBuilder().plan(quoted.plan()).build(), policy);
        Plan plan = slide.shifted().plan();
        long elapsed = snapshot.now() - quoted.at();
        Map<String, Long> promised = quoted.plan().completions();
        plan.completions().forEach((order, end) -> {
            if (end - elapsed > promised.getOrDefault(order, end)) {
                throw new ConflictException("The floor has changed since the quote, and order " + order
                        + " would end later than quoted. Ask for a new quote");
            }
        });
        Snapshot answered = slide.snapshot().toBuilder()
                .plan(snapshot.plan().orElse(Plan.EMPTY))
                .build();
        return Searches.restated(quoted, answered, plan).build();
    }
}
