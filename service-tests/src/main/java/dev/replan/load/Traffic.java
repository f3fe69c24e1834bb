package dev.replan.load;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * A busy floor's events, numbered from 0: mostly machine reports, with failures, rush orders, their cancellation and
 * ticks. Ten events share each second of shop time.
 */
final class Traffic {
    private static final int CYCLE = 1000;
    private static final int EVENTS_A_SECOND = 10;
    private static final int FAILURE_SECONDS = 600;

    private final JsonNode shop;

    Traffic(JsonNode shop) {
        this.shop = shop;
    }

    String event(int number) {
        long second = number / EVENTS_A_SECOND;
        JsonNode machines = shop.path("machines");
        ObjectNode event = JsonNodeFactory.instance
                .objectNode()
                .put("id", "load-" + number)
                .put("at", instant(second));
        String rush = "RUSH-" + number / CYCLE;
        switch (number % CYCLE) {
            case 100 -> {
                JsonNode orders = shop.path("orders");
                ObjectNode order = orders.get(number / CYCLE % orders.size()).deepCopy();
                order.put("id", rush).put("urgent", true).remove(List.of("release", "due"));
                event.put("type", "order.arrived").set("order", order);
            }
            case 300 ->
                event.put("type", "machine.failed")
                        .put("until", instant(second + FAILURE_SECONDS))
                        .set(
                                "machine",
                                machines.get(number / CYCLE % machines.size()).path("id"));
            case 500 -> event.put("type", "system.tick");
            case 900 -> event.put("type", "order.cancelled").put("orderId", rush);
            default ->
                event.put("type", "machine.status")
                        .put("on", true)
                        .put("state", "processing")
                        .set("machine", machines.get(number % machines.size()).path("id"));
        }
        return event.toString();
    }

    private double instant(long second) {
        return second
                / switch (shop.path("timeUnit").asText()) {
                    case "second" -> 1.0;
                    case "hour" -> 3600.0;
                    default -> 60.0;
                };
    }
}
