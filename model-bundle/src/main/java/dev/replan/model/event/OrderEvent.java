package dev.replan.model.event;

import dev.replan.model.shop.Order;

/** An order arrives, changes or is cancelled (OE). */
public sealed interface OrderEvent extends Event {
    /** A new order, urgent or not. */
    record Arrived(String id, long at, Order order) implements OrderEvent {
        @Override
        public String type() {
            return "order.arrived";
        }
    }

    /** An order as it is to be from now on. It applies to work that has not begun. */
    record Changed(String id, long at, Order order) implements OrderEvent {
        @Override
        public String type() {
            return "order.changed";
        }
    }

    /** An order is no longer wanted. */
    record Cancelled(String id, long at, String orderId) implements OrderEvent {
        @Override
        public String type() {
            return "order.cancelled";
        }
    }
}
