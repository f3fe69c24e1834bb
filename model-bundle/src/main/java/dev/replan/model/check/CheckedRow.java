package dev.replan.model.check;

import dev.replan.model.plan.Assignment;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;

/** A row together with what the shop says of it. */
record CheckedRow(Assignment row, Order order, int step, Operation operation, boolean begun) {
    double quantity() {
        return row.quantity().orElse(order.quantity());
    }
}
