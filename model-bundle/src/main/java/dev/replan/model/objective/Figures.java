package dev.replan.model.objective;

import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Order;
import java.util.Map;

/**
 * A plan's three figures, in seconds, over the rows that it lists.
 *
 * @param makespan when its last row ends
 * @param urgentLateness the weighted lateness of urgent orders
 * @param tardiness the weighted lateness of the other orders
 */
public record Figures(long makespan, double urgentLateness, double tardiness) {
    public static Figures of(Snapshot snapshot, Plan plan) {
        Map<String, Long> completions = plan.completions();
        long makespan =
                completions.values().stream().mapToLong(Long::longValue).max().orElse(0);
        double urgentLateness = 0;
        double tardiness = 0;
        for (Order order : snapshot.shop().orders()) {
            Long completion = completions.get(order.id());
            if (completion == null || snapshot.cancelled().contains(order.id())) {
                continue;
            }
            if (order.urgent()) {
                urgentLateness += order.lateness(completion);
            } else {
                tardiness += order.lateness(completion);
            }
        }
        return new Figures(makespan, urgentLateness, tardiness);
    }
}
