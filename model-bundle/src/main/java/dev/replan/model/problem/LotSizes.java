package dev.replan.model.problem;

import dev.replan.model.plan.Lots;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Order;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Says how each order is split: as asked for, or else as the base plan has it, and never against begun lots. */
final class LotSizes {
    private final FixedWork fixed;
    private final Map<String, Integer> asked;
    private final Map<String, Map<Integer, Double>> begun;
    private final Map<String, Map<Integer, Double>> planned;
    private final Set<String> pinned;

    LotSizes(Snapshot snapshot, FixedWork fixed, Plan base, Map<String, Integer> asked) {
        this.fixed = fixed;
        this.asked = asked;
        begun = Lots.in(fixed.rows(), List.of());
        planned = Lots.in(base.rows(), base.blocked());
        pinned = snapshot.pins().stream().map(pin -> pin.task().order()).collect(Collectors.toSet());
    }

    boolean splittable(Order order) {
        return Lots.most(order) > 1 && !fixed.touches(order) && !pinned.contains(order.id());
    }

    Map<Integer, Double> of(Order order) {
        Integer count = asked.get(order.id());
        if (count != null && splittable(order)) {
            return Lots.even(order, count);
        }
        Map<Integer, Double> kept = begun.getOrDefault(order.id(), Map.of());
        Map<Integer, Double> asPlanned = planned.getOrDefault(order.id(), Map.of());
        if (kept.isEmpty()) {
            boolean stillFits =
                    !fixed.touches(order) && asPlanned.size() <= Lots.most(order) && Lots.holdAll(order, asPlanned);
            return stillFits ? asPlanned : Lots.even(order, 1);
        }
        return Lots.holdAll(order, asPlanned) && asPlanned.entrySet().containsAll(kept.entrySet())
                ? asPlanned
                : withRest(order, kept);
    }

    /** The quantity has changed: what the begun lots do not hold becomes one further lot. */
    private static Map<Integer, Double> withRest(Order order, Map<Integer, Double> kept) {
        Map<Integer, Double> lots = new TreeMap<>(kept);
        if (!Lots.holdAll(order, kept) && Lots.pieces(kept) < order.quantity()) {
            int free = 1;
            while (lots.containsKey(free)) {
                free++;
            }
            lots.put(free, order.quantity() - Lots.pieces(kept));
        }
        return lots;
    }
}
