package dev.replan.formats.json;

import dev.replan.formats.input.FileLimits;
import dev.replan.formats.input.ShopFields;
import dev.replan.model.Limits;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.ShopClock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads orders from JSON, and counts their parts against the limits. */
final class OrderReader {
    private static final List<String> ORDER = fields("id", ShopFields.ORDER, "operations");
    private static final List<String> OPERATION = fields("id", ShopFields.OPERATION, "modes");

    private final ShopClock clock;
    private final Map<String, String> machineIds = new HashMap<>();
    private long operations;
    private long modes;

    OrderReader(ShopClock clock) {
        this.clock = clock;
    }

    /** An order as far as it can be read. An id that cannot be read is empty. */
    Order read(JsonObject json) {
        json.allow(ORDER).require("operations");
        Order.Builder order = ShopFields.order(json, clock, Order.builder(json.id("id")));
        return order.operations(
                        json.objects("operations").stream().map(this::operation).toList())
                .build();
    }

    /** Whether nothing that holds an order together is missing, so that validating it repeats no fault. */
    static boolean isWhole(Order order, JsonObject json) {
        return !order.id().isEmpty()
                && json.value("operations") instanceof List<?> listed
                && listed.size() == order.operations().size()
                && listed.stream().allMatch(operation -> ((JsonObject) operation).value("modes") instanceof List)
                && order.operations().stream()
                        .allMatch(operation -> !operation.id().isEmpty()
                                && operation.modes().stream()
                                        .noneMatch(mode -> mode.machine().isEmpty()));
    }

    private Operation operation(JsonObject json) {
        json.faults().limit(++operations, Limits.OPERATIONS, "operations");
        json.allow(OPERATION).require("modes");
        Operation.Builder operation = ShopFields.operation(json, Operation.builder(json.id("id")));
        return operation
                .modes(json.objects("modes").stream().map(this::mode).toList())
                .build();
    }

    private Mode mode(JsonObject json) {
        json.faults().limit(++modes, FileLimits.MODES, "modes");
        json.allow(ShopFields.MODE);
        if (!json.has("time") && !json.has("unitTime") && (json.hasKey("time") || json.hasKey("unitTime"))) {
            json.fault(
                    json.hasKey("time") ? "time" : "unitTime",
                    "null would make the operation take no time; give its duration, or 0");
        }
        String machine = machineIds.computeIfAbsent(json.id("machine"), id -> id);
        return ShopFields.mode(json, machine, "time", clock.unit());
    }

    private static List<String> fields(String first, List<String> middle, String last) {
        List<String> all = new ArrayList<>(middle);
        all.add(0, first);
        all.add(last);
        return List.copyOf(all);
    }
}
