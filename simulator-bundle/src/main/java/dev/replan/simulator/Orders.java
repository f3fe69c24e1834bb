package dev.replan.simulator;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Blocked;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The floor's own knowledge of the orders: what it has completed, and what the plan in force still asks of it. */
final class Orders {
    /** Shares in JSON have six decimals. */
    static final double NEGLIGIBLE_SHARE = 1e-5;

    private final Set<TaskKey> completed = new HashSet<>();
    private final Map<TaskKey, Double> plannedShares = new HashMap<>();
    private Shop shop;
    private Plan plan = Plan.EMPTY;
    private Map<String, List<Assignment>> lanes = Map.of();

    Orders(Shop shop) {
        this.shop = shop;
    }

    /** Reads the plan in force, and the shop too when the plan has work that is new. */
    void refresh(Link link) throws InterruptedException {
        Plan latest = link.plan();
        if (latest.equals(plan)) {
            return;
        }
        plan = latest;
        lanes = plan.byMachine();
        plannedShares.clear();
        plan.rows().forEach(row -> plannedShares.merge(row.task(), row.share(), Double::sum));
        completed.retainAll(plannedShares.keySet());
        if (!plan.rows().stream().allMatch(this::isKnown)) {
            shop = link.shop();
        }
    }

    Shop shop() {
        return shop;
    }

    List<Assignment> lane(String machine) {
        return lanes.getOrDefault(machine, List.of());
    }

    Order order(TaskKey task) {
        return shop.order(task.order()).orElseThrow();
    }

    Operation operation(TaskKey task) {
        return order(task).operation(task.operation()).orElseThrow();
    }

    /** Whether a row finishes its operation, and the floor has not done that. */
    boolean isToDo(Assignment row) {
        return !completed.contains(row.task())
                && plannedShares.getOrDefault(row.task(), 0.0) > 1 - NEGLIGIBLE_SHARE
                && plan.lastRow(row.task()).equals(Optional.of(row))
                && isKnown(row);
    }

    boolean hasPart(TaskKey task) {
        Order order = order(task);
        return order.route().predecessors(order.route().indexOf(task.operation())).stream()
                .allMatch(step -> completed.contains(
                        task.sibling(order.operations().get(step).id())));
    }

    void complete(TaskKey task) {
        completed.add(task);
    }

    boolean isFinished(String order) {
        return Stream.concat(
                        plannedShares.keySet().stream(), plan.blocked().stream().map(Blocked::task))
                .filter(task -> task.order().equals(order))
                .allMatch(completed::contains);
    }

    boolean hasWorkLeft() {
        return !plan.blocked().isEmpty() || plan.rows().stream().anyMatch(this::isToDo);
    }

    private boolean isKnown(Assignment row) {
        return shop.order(row.task().order())
                .flatMap(order -> order.operation(row.task().operation()))
                .flatMap(operation -> operation.mode(row.machine()))
                .isPresent();
    }
}
