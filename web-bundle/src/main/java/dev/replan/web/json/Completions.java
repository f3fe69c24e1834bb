package dev.replan.web.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Order;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** When a plan finishes each order, and by how much that misses a stated due date. */
final class Completions {
    private final Map<String, Long> ends;

    /** An order that is cancelled or partly blocked has no end. */
    Completions(Snapshot floor, Plan plan) {
        ends = new HashMap<>(plan.completions());
        plan.blocked().forEach(blocked -> ends.remove(blocked.task().order()));
        floor.cancelled().forEach(ends::remove);
    }

    Optional<Long> end(Order order) {
        return Optional.ofNullable(ends.get(order.id()));
    }

    /** Empty for an order that is on time. */
    Optional<Long> lateness(Order order) {
        return end(order).map(end -> end - order.due().orElse(end)).filter(late -> late > 0);
    }

    ObjectNode json(Times times, Order order, ObjectNode json) {
        order.due().ifPresent(due -> json.put("due", times.number(due)));
        end(order).ifPresent(end -> json.put("end", times.number(end)));
        lateness(order).ifPresent(late -> json.put("late", times.number(late)));
        return json;
    }
}
