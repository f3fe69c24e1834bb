package dev.replan.model.problem;

import dev.replan.model.plan.Lots;
import dev.replan.model.shop.Order;
import java.util.List;

/**
 * An order that has tasks left.
 *
 * @param tasks its tasks, lot after lot; their indexes are consecutive
 * @param fixedUntil when its last fixed row ends, so the least completion it can have; 0 when it has none
 * @param lots how many lots it has in this problem
 * @param splittable whether {@link Problem#withLots} may split it differently, in up to {@link Lots#most} lots
 */
public record Job(Order order, List<Task> tasks, long fixedUntil, int lots, boolean splittable) {
    public Job {
        tasks = List.copyOf(tasks);
    }
}
