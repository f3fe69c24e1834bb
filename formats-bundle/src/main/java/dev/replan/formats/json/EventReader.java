package dev.replan.formats.json;

import dev.replan.formats.input.FaultList;
import dev.replan.formats.input.FileLimits;
import dev.replan.model.event.Event;
import dev.replan.model.event.MachineEvent;
import dev.replan.model.event.MachineReport;
import dev.replan.model.event.MachineState;
import dev.replan.model.event.OrderEvent;
import dev.replan.model.event.PinEvent;
import dev.replan.model.event.SystemEvent;
import dev.replan.model.event.TaskEvent;
import dev.replan.model.plan.Pin;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import dev.replan.model.shop.ShopValidator;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads events: one object, a list, one object a line, or {@code {"events": [...]}}, each bare or as a CloudEvent. */
public final class EventReader {
    private static final Map<String, List<String>> FIELDS = new LinkedHashMap<>();

    static {
        type("order.arrived", "order");
        type("order.changed", "order");
        type("order.cancelled", "orderId");
        type("task.started", "orderId", "operationId", "machine", "lot");
        type("task.completed", "orderId", "operationId", "machine", "lot");
        type("task.interrupted", "orderId", "operationId", "machine", "lot", "share");
        type("machine.failed", "machine", "until", "faults");
        type("machine.repaired", "machine");
        type("machine.status", "machine", "on", "state");
        type("system.tick");
        type("system.snapshot", "machines");
        type("pin.set", "orderId", "operationId", "lot", "machine", "start");
        type("pin.lifted", "orderId", "operationId", "lot");
    }

    private static final List<String> TASK = List.of("orderId", "operationId", "lot");
    private static final List<String> REPORT =
            List.of("machine", "on", "state", "task", "orderId", "operationId", "lot");

    private final FaultList faults;
    private final ShopClock clock;
    private final @Nullable Shop shop;
    private final OptionalLong now;
    private final OrderReader orders;

    /** Without a shop, the events are stored ones and are taken as they come. */
    EventReader(ShopClock clock, @Nullable Shop shop, OptionalLong now) {
        this.clock = clock;
        this.shop = shop;
        this.now = now;
        faults = shop == null ? FaultList.withoutLimits() : new FaultList();
        orders = new OrderReader(clock);
    }

    /** The events of a text, in its order. {@code now} is the time of those that state none. */
    public static List<Event> read(Reader text, Shop shop, OptionalLong now) {
        return new EventReader(shop.clock(), shop, now).read(text);
    }

    List<Event> read(Reader text) {
        List<Event> events = new ArrayList<>();
        new JsonTree(faults).each(text, json -> {
            ShopReader.refuseShop(json, "events");
            for (JsonObject entry : json.has("events") && !json.has("type") ? json.objects("events") : List.of(json)) {
                (entry.has("specversion") ? cloudEvent(entry) : bareEvent(entry)).ifPresent(events::add);
            }
            FileLimits.check(events.size(), FileLimits.EVENTS, "events");
        });
        faults.throwIfAny();
        return events;
    }

    private static void type(String name, String... fields) {
        // "sequence" is what the service adds to the events that it lists.
        FIELDS.put(
                name,
                Stream.of(List.of("id", "at", "type"), List.of(fields), List.of("sequence"))
                        .flatMap(List::stream)
                        .toList());
    }

    private Optional<Event> bareEvent(JsonObject json) {
        String id = json.id("id");
        long at = at(json, "at");
        return event(id, at, json.id("type", "event type", FIELDS.keySet()), json);
    }

    /** The envelope gives the id, the type, with any prefix, and the time unless its data has an {@code at}. */
    private Optional<Event> cloudEvent(JsonObject envelope) {
        if (envelope.has("data_base64")) {
            envelope.fault("data_base64", "binary data is not read; give the event's fields as JSON in \"data\"");
            return Optional.empty();
        }
        JsonObject data =
                envelope.object("data").orElseGet(() -> new JsonObject(faults, envelope, "data", -1, envelope.line()));
        String id = envelope.id("id");
        boolean timed = envelope.has("time") && (clock.start().isPresent() || now.isEmpty());
        long at = timed && !data.has("at") ? at(envelope, "time") : at(data, "at");
        String stated = "." + envelope.text("type").orElse("");
        String type = FIELDS.keySet().stream()
                .filter(known -> stated.endsWith("." + known))
                .findFirst()
                .orElseGet(() -> data.has("type")
                        ? data.id("type", "event type", FIELDS.keySet())
                        : envelope.id("type", "event type", FIELDS.keySet()));
        return event(id, at, type, data);
    }

    private long at(JsonObject json, String field) {
        if (now.isEmpty()) {
            json.require(field);
        }
        return json.instant(field, clock).orElse(now.orElse(0));
    }

    private Optional<Event> event(String id, long at, String type, JsonObject json) {
        List<String> fields = FIELDS.get(type);
        if (fields == null) {
            return Optional.empty();
        }
        json.allow(fields);
        return switch (type) {
            case "order.arrived" -> order(json).map(order -> new OrderEvent.Arrived(id, at, order));
            case "order.changed" -> order(json).map(order -> new OrderEvent.Changed(id, at, order));
            default -> Optional.of(withoutOrder(id, at, type, json));
        };
    }

    private Event withoutOrder(String id, long at, String type, JsonObject json) {
        return switch (type) {
            case "order.cancelled" -> new OrderEvent.Cancelled(id, at, json.id("orderId"));
            case "task.started" -> new TaskEvent.Started(id, at, task(json), machine(json));
            case "task.completed" -> new TaskEvent.Completed(id, at, task(json), machine(json));
            case "task.interrupted" ->
                new TaskEvent.Interrupted(
                        id, at, task(json), machine(json), PlanReader.optional(json.number("share", 0, 1)));
            case "machine.failed" ->
                new MachineEvent.Failed(
                        id,
                        at,
                        machine(json),
                        instant(json, "until"),
                        json.texts("faults").orElse(List.of()));
            case "machine.repaired" -> new MachineEvent.Repaired(id, at, machine(json));
            case "machine.status" -> status(id, at, json);
            case "system.snapshot" -> census(id, at, json);
            case "pin.set" -> new PinEvent.Pinned(id, at, pin(json));
            case "pin.lifted" -> new PinEvent.Lifted(id, at, task(json));
            default -> new SystemEvent.Tick(id, at);
        };
    }

    private Optional<Order> order(JsonObject event) {
        event.require("order");
        return event.object("order").map(json -> {
            Order order = orders.read(json);
            if (shop != null && OrderReader.isWhole(order, json)) {
                ShopValidator.check(shop, order).forEach(fault -> faults.add(fault.within(event.place(""))));
            }
            return order;
        });
    }

    private Event status(String id, long at, JsonObject json) {
        if (!json.has("on")) {
            json.require("state");
        }
        MachineState state = json.keyword("state", MachineState.values()).orElse(MachineState.IDLE);
        return new MachineEvent.Status(id, at, machine(json), json.flag("on").orElse(true), state);
    }

    private Event census(String id, long at, JsonObject json) {
        json.require("machines");
        return new SystemEvent.Census(
                id, at, json.objects("machines").stream().map(this::report).toList());
    }

    private MachineReport report(JsonObject json) {
        json.allow(REPORT);
        Optional<TaskKey> task = json.has("orderId") || json.has("operationId")
                ? Optional.of(task(json))
                : json.object("task").map(nested -> task(nested.allow(TASK)));
        MachineState state = json.keyword("state", MachineState.values())
                .orElse(task.isPresent() ? MachineState.PROCESSING : MachineState.IDLE);
        return new MachineReport(machine(json), json.flag("on").orElse(true), state, task);
    }

    private Pin pin(JsonObject json) {
        if (!json.has("machine") && !json.has("start")) {
            json.fault("", "the pin has neither a \"machine\" nor a \"start\"; give one or both");
        }
        return new Pin(
                task(json),
                json.has("machine") ? Optional.of(machine(json)) : Optional.empty(),
                instant(json, "start"));
    }

    private OptionalLong instant(JsonObject json, String field) {
        return json.instant(field, clock).map(OptionalLong::of).orElse(OptionalLong.empty());
    }

    private String machine(JsonObject json) {
        String id = json.id("machine");
        if (shop == null || shop.machine(id).isPresent()) {
            return id;
        }
        return json.id(
                "machine", "machine", shop.machines().stream().map(Machine::id).toList());
    }

    private static TaskKey task(JsonObject json) {
        return PlanReader.task(json, "orderId", "operationId");
    }
}
