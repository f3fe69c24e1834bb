package dev.replan.formats.json;

import dev.replan.formats.input.FaultList;
import dev.replan.formats.input.ShopFields;
import dev.replan.formats.input.Words;
import dev.replan.model.InputException;
import dev.replan.model.Limits;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shift;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import dev.replan.model.shop.ShopValidator;
import dev.replan.model.shop.WorkCalendar;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Reads shops and single orders from JSON. */
public final class ShopReader {
    private static final List<String> SHOP = Stream.concat(
                    ShopFields.SETTINGS.stream(), Stream.of("calendars", "machines", "changeovers", "orders"))
            .toList();

    private ShopReader() {}

    /** A shop that can be planned, or all of its faults. */
    public static Shop read(Supplier<Reader> text) {
        FaultList faults = new FaultList();
        Shop shop = read(text, faults);
        ShopValidator.check(shop).forEach(faults::add);
        faults.throwIfAny();
        warnOfSlips(shop);
        return shop;
    }

    /** An order that can join a shop, bare or as {@code {"order": ...}}. */
    public static Order readOrder(Reader text, Shop shop) {
        FaultList faults = new FaultList();
        JsonObject json = new JsonTree(faults).object(text, "the order");
        if (json.has("order") && !json.has("operations")) {
            json = json.object("order").orElse(json);
        }
        Order order = new OrderReader(shop.clock()).read(json);
        if (OrderReader.isWhole(order, json)) {
            ShopValidator.check(shop, order).forEach(faults::add);
        }
        faults.throwIfAny();
        return order;
    }

    /** Reads the text twice, because the unit and start that the orders need may come after them. */
    static Shop read(Supplier<Reader> text, FaultList faults) {
        JsonObject json = new JsonTree(faults).skipping("orders").object(text.get(), "the shop");
        if (!json.has("machines")
                && !json.has("orders")
                && (json.has("operations") || json.has("revisions") || json.has("type"))) {
            throw new InputException(
                    "",
                    "it holds a plan or an event, not a shop with \"machines\" and \"orders\"; check the order of the files");
        }
        json.allow(SHOP).require("orders");
        Shop plant = plant(json);
        OrderReader reader = new OrderReader(plant.clock());
        List<Order> orders = new ArrayList<>();
        new JsonTree(faults)
                .converting("orders", entry -> {
                    Order order = reader.read(entry);
                    if (OrderReader.isWhole(order, entry) && json.has("machines")) {
                        orders.add(order);
                    }
                    json.faults().limit(orders.size(), Limits.OPERATIONS, "orders");
                    return order;
                })
                .object(text.get(), "the shop")
                .objects("orders", Order.class);
        return plant.withOrders(orders);
    }

    /** Gives one clear fault in place of many when a shop is found where something else belongs. */
    static void refuseShop(JsonObject json, String wanted) {
        if (json.has("machines") && json.has("orders")) {
            throw new InputException("", "it holds a shop, not " + wanted + "; check the order of the files");
        }
    }

    private static Shop plant(JsonObject json) {
        Shop settings = ShopFields.settings(json);
        ShopClock clock = settings.clock();
        json.require("machines");
        List<JsonObject> listed = json.objects("machines");
        json.faults().limit(listed.size(), Limits.MACHINES, "machines");
        List<Machine> machines = listed.stream()
                .map(machine -> machine(machine, clock))
                .filter(machine -> !machine.id().isEmpty())
                .toList();
        Set<String> ids = machines.stream().map(Machine::id).collect(Collectors.toCollection(LinkedHashSet::new));
        return settings.toBuilder()
                .machines(machines)
                .calendars(json.objects("calendars").stream()
                        .map(ShopReader::calendar)
                        .filter(calendar -> !calendar.id().isEmpty())
                        .toList())
                .changeovers(json.objects("changeovers").stream()
                        .flatMap(entry ->
                                ShopFields.changeover(entry.allow(ShopFields.CHANGEOVER), ids, clock.unit()).stream())
                        .toList())
                .build();
    }

    /** Families are compared exactly, so one that is spelled nearly as a changeover's would lose its set-up unnoticed. */
    private static void warnOfSlips(Shop shop) {
        Set<String> families = shop.changeovers().stream()
                .flatMap(each -> Stream.of(each.from(), each.to()))
                .collect(Collectors.toSet());
        Set<String> loose = families.stream().map(Words::loosely).collect(Collectors.toSet());
        shop.orders().stream()
                .flatMap(order -> order.operations().stream())
                .map(Operation::family)
                .distinct()
                .filter(family -> !families.contains(family) && loose.contains(Words.loosely(family)))
                .forEach(family -> LoggerFactory.getLogger(ShopReader.class)
                        .warn(
                                "The family {} has no changeovers, though one that is spelled nearly alike has.",
                                FaultList.quote(family)));
    }

    private static Machine machine(JsonObject json, ShopClock clock) {
        Machine.Builder machine =
                Machine.builder(json.allow(List.of("id", "calendar", "down")).id("id"));
        json.text("calendar").ifPresent(machine::calendar);
        return machine.down(json.objects("down").stream()
                        .flatMap(down -> ShopFields.downtime(down.allow(List.of("from", "to")), clock).stream())
                        .toList())
                .build();
    }

    private static WorkCalendar calendar(JsonObject json) {
        json.allow(List.of("id", "weekly", "closed"));
        List<Shift> weekly = json.objects("weekly").stream()
                .map(shift -> ShopFields.shift(shift.allow(List.of("days", "from", "to"))))
                .toList();
        return new WorkCalendar(json.id("id"), weekly, Set.copyOf(ShopFields.dates(json, "closed")));
    }
}
