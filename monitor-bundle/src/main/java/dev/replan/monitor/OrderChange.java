package dev.replan.monitor;

import dev.replan.model.plan.Lots;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Finds where a changed order differs in work that has begun. */
record OrderChange(OrderTrack track, Order changed, long now) {
    /** One message for each begun operation that would change; none when the change can be made. */
    List<String> objections() {
        List<String> objections = new ArrayList<>();
        Set<String> named = new HashSet<>();
        for (Run run : track.runs()) {
            difference(run)
                    .filter(unused -> named.add(run.task().operation()))
                    .ifPresent(what -> objections.add(run.task() + " has begun on " + run.machine() + ", so " + what
                            + "; leave that as it was, or cancel the order and send a new one"));
        }
        Map<Integer, Double> lots = track.begunLots();
        double rest = changed.quantity() - Lots.pieces(lots);
        int needed = lots.size() + (Lots.holdAll(changed, lots) ? 0 : 1);
        if (!lots.isEmpty() && (rest < 0 || rest != Math.rint(rest) || needed > changed.maxLots())) {
            objections.add("the lots " + lots.keySet() + " of " + changed.id() + " have begun, with "
                    + Math.round(Lots.pieces(lots)) + " pieces; give a whole quantity of at least that, and a maxLots"
                    + " of at least " + needed);
        }
        return objections;
    }

    private Optional<String> difference(Run run) {
        Order old = track.order();
        Operation before = old.operation(run.task().operation()).orElseThrow();
        Operation after = changed.operation(before.id()).orElse(null);
        if (after == null) {
            return Optional.of("it cannot be removed");
        }
        Mode mode = before.mode(run.machine()).orElseThrow();
        if (!after.mode(run.machine()).equals(Optional.of(mode))) {
            return Optional.of("its mode there cannot change");
        }
        if (!after.family().equals(before.family())) {
            return Optional.of("its family cannot change");
        }
        OptionalDouble lot = run.row().quantity();
        if (after.processing(mode, lot.orElse(changed.quantity()))
                != before.processing(mode, lot.orElse(old.quantity()))) {
            return Optional.of("its quantity and scrapRate cannot change");
        }
        if (!track.predecessors(run.task())
                .containsAll(track.changedTo(changed, now).predecessors(run.task()))) {
            return Optional.of("it cannot wait for further operations");
        }
        boolean processed = run.row().share() > 0 && !run.row().inSetupAt(now);
        return processed && changed.release() > Math.max(old.release(), run.start())
                ? Optional.of("the order's release cannot move past its start")
                : Optional.empty();
    }
}
