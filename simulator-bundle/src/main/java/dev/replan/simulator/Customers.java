package dev.replan.simulator;

import dev.replan.model.event.OrderEvent;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import java.util.List;
import java.util.SplittableRandom;

/** Makes new orders, with the routes of those that the shop had when the simulation began. */
final class Customers {
    /** A new order is due after so many times its shortest processing. */
    private static final int ALLOWANCE = 4;

    private static final int RUSH_ALLOWANCE = 2;

    private final List<Order> patterns;
    private final Habits habits;
    private final SplittableRandom random;
    private final Reports reports;
    private long number;

    Customers(Shop shop, Habits habits, Reports reports) {
        this.habits = habits;
        this.reports = reports;
        patterns = shop.orders();
        random = habits.random("customers");
        number = patterns.stream()
                .map(Order::id)
                .filter(id -> id.matches("(New|Rush)-\\d{1,15}"))
                .mapToLong(id -> Long.parseLong(id.substring(id.indexOf('-') + 1)))
                .max()
                .orElse(0);
    }

    /** Rush orders are not replaced, so the load stays as it was. */
    void afterOperation(Order order, boolean orderIsFinished, long now) {
        if (patterns.isEmpty()) {
            return;
        }
        if (orderIsFinished && habits.refill() && !order.urgent()) {
            arrive(false, now);
        }
        if (!order.urgent() && random.nextDouble() < habits.rush()) {
            arrive(true, now);
        }
    }

    private void arrive(boolean urgent, long now) {
        String name = (urgent ? "Rush-" : "New-") + ++number;
        Order pattern = patterns.get(habits.random(name).nextInt(patterns.size()));
        Order order = Order.builder(name)
                .operations(pattern.operations())
                .quantity(pattern.quantity())
                .maxLots(pattern.maxLots())
                .weight(pattern.weight())
                .urgent(urgent)
                .release(now)
                .due(now + (urgent ? RUSH_ALLOWANCE : ALLOWANCE) * shortest(pattern))
                .build();
        reports.add(id -> new OrderEvent.Arrived(id, now, order));
    }

    private static long shortest(Order order) {
        return order.operations().stream()
                .mapToLong(operation -> operation.modes().stream()
                        .mapToLong(mode -> operation.processing(mode, order.quantity()))
                        .min()
                        .orElse(0))
                .sum();
    }
}
