package dev.replan.service;

import dev.replan.api.live.Quote;
import dev.replan.api.monitor.Floor;
import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Decision;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.Scheduler;
import dev.replan.model.event.Event;
import dev.replan.model.event.OrderEvent;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Order;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.UUID;

/**
 * A quote, with the state of the shop that it holds for.
 *
 * @param lastEvent the sequence of the last event that it takes into account
 * @param upheavals the ledger's count of them when it was made
 */
record WorkedQuote(
        String id,
        Order order,
        long basedOn,
        long lastEvent,
        long upheavals,
        Decision decision,
        Answer shifted,
        Answer full)
        implements Quote {

    /** A copy of a shop's state, on which a quote is worked out away from the writer. */
    record Basis(Floor floor, Policy policy, long revision, long lastEvent, long upheavals) {}

    record Answer(Revision revision, OptionalLong promised, List<String> newlyLate) implements Quote.Option {}

    static WorkedQuote of(Scheduler scheduler, Basis basis, Order order, Control control) {
        String id = UUID.randomUUID().toString();
        Floor floor = basis.floor();
        floor.apply(List.of(arrival(id, floor.now(), order)));
        Decision decision = scheduler.shift(floor.snapshot(), basis.policy());
        String strategy = decision.reschedule().orElse(basis.policy().strategy());
        Revision full =
                scheduler.improve(decision.toBuilder().reschedule(strategy).build(), control);
        return new WorkedQuote(
                id,
                order,
                basis.revision(),
                basis.lastEvent(),
                basis.upheavals(),
                decision,
                answer(decision.snapshot(), order, decision.shifted()),
                answer(decision.snapshot(), order, full));
    }

    static Event arrival(String quoteId, long at, Order order) {
        return new OrderEvent.Arrived("quote-" + quoteId, at, order);
    }

    private static Answer answer(Snapshot snapshot, Order order, Revision revision) {
        Map<String, Long> before = snapshot.plan().orElse(Plan.EMPTY).completions();
        Map<String, Long> after = revision.plan().completions();
        List<String> newlyLate = snapshot.shop().orders().stream()
                .filter(other -> !snapshot.cancelled().contains(other.id()))
                .filter(other -> {
                    long due = other.due().orElse(Long.MAX_VALUE);
                    return before.getOrDefault(other.id(), Long.MAX_VALUE) <= due
                            && after.getOrDefault(other.id(), 0L) > due;
                })
                .map(Order::id)
                .toList();
        Long end = after.get(order.id());
        boolean blocked = revision.plan().blocked().stream()
                .anyMatch(work -> work.task().order().equals(order.id()));
        return new Answer(revision, blocked || end == null ? OptionalLong.empty() : OptionalLong.of(end), newlyLate);
    }

    @Override
    public Snapshot snapshot() {
        return decision.snapshot();
    }

    @Override
    public double sigma() {
        return decision.shifted().sigma();
    }

    @Override
    public Quote.Choice recommended() {
        boolean better = !full.revision().plan().equals(shifted.revision().plan());
        return better && decision.reschedule().isPresent() ? Quote.Choice.FULL : Quote.Choice.RIGHT_SHIFT;
    }

    @Override
    public Quote.Option option(Quote.Choice choice) {
        return choice == Quote.Choice.FULL ? full : shifted;
    }
}
