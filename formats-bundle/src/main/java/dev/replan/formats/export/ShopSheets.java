package dev.replan.formats.export;

import dev.replan.formats.input.Durations;
import dev.replan.formats.input.Words;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shift;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A shop as the tables that it can be read from again. */
public final class ShopSheets {
    private final Shop shop;
    private final ShopClock clock;

    private ShopSheets(Shop shop) {
        this.shop = shop;
        clock = shop.clock();
    }

    public static List<OutputTable> of(Shop shop) {
        return new ShopSheets(shop).sheets();
    }

    private List<OutputTable> sheets() {
        return List.of(
                sheet("Settings", "setting value", this::settings),
                sheet(
                        "Machines",
                        "machine calendar",
                        () -> shop.machines().stream()
                                .map(machine ->
                                        List.of(machine.id(), machine.calendar().orElse("")))),
                sheet(
                        "Orders",
                        "order release due weight urgent priority quantity maxLots",
                        () -> shop.orders().stream().map(this::order)),
                sheet(
                        "Operations",
                        "order operation machine time unitTime unitPrep fixture family after scrapRate preemptible",
                        this::modes),
                sheet("Shifts", "calendar days from to", this::shifts),
                sheet(
                        "Closed",
                        "calendar date",
                        () -> shop.calendars().stream()
                                .flatMap(calendar ->
                                        calendar.closed().stream().map(date -> List.of(calendar.id(), date)))),
                sheet(
                        "Downtime",
                        "machine from to",
                        () -> shop.machines().stream()
                                .flatMap(machine -> machine.down().stream()
                                        .map(down -> List.of(
                                                machine.id(),
                                                OutputTable.instant(clock, down.from()),
                                                OutputTable.instant(clock, down.to()))))),
                sheet(
                        "Changeovers",
                        "machine from to time cost",
                        () -> shop.changeovers().stream()
                                .map(each -> List.of(
                                        each.machine().orElse(""),
                                        each.from(),
                                        each.to(),
                                        wholeDuration(each.time()),
                                        unless(0, each.cost())))));
    }

    private Stream<List<Object>> settings() {
        return Stream.of(
                List.of("name", shop.name()),
                List.of("timeUnit", Words.keyword(clock.unit())),
                List.of("start", clock.start().isPresent() ? OutputTable.instant(clock, 0) : ""),
                List.of("timeZone", clock.zone().getId()),
                List.of("progress", Words.keyword(shop.progress())));
    }

    private List<Object> order(Order order) {
        return List.of(
                order.id(),
                order.release() == 0 ? "" : OutputTable.instant(clock, order.release()),
                order.due().isPresent() ? OutputTable.instant(clock, order.due().getAsLong()) : "",
                unless(1, order.weight()),
                order.urgent() ? "yes" : "",
                unless(0, order.priority()),
                order.quantity(),
                unless(1, order.maxLots()));
    }

    private Stream<List<Object>> modes() {
        return shop.orders().stream()
                .flatMap(order -> order.operations().stream()
                        .flatMap(operation -> operation.modes().stream().map(mode -> mode(order, operation, mode))));
    }

    private List<Object> mode(Order order, Operation operation, Mode mode) {
        return List.of(
                order.id(),
                operation.id(),
                mode.machine(),
                duration(mode.time()),
                mode.unitTime() == 0 ? "" : duration(mode.unitTime()),
                mode.unitPrep() == 0 ? "" : duration(mode.unitPrep()),
                mode.fixture() == 0 ? "" : wholeDuration(mode.fixture()),
                operation.family(),
                operation
                        .after()
                        .map(ids -> ids.isEmpty() ? "none" : String.join(", ", ids))
                        .orElse(""),
                operation.scrapRate() < 1
                        ? unless(0, operation.scrapRate())
                        : Words.number(operation.scrapRate() * 100) + "%",
                operation.preemptible() ? "yes" : "");
    }

    private Stream<List<Object>> shifts() {
        return shop.calendars().stream()
                .flatMap(calendar -> calendar.weekly().stream()
                        .map(shift -> List.of(
                                calendar.id(),
                                days(shift),
                                shift.from().toString(),
                                shift.to().toString())));
    }

    private static String days(Shift shift) {
        return shift.days().isEmpty()
                ? "none"
                : shift.days().stream().map(day -> day.name().substring(0, 3)).collect(Collectors.joining(" "));
    }

    private Object duration(double seconds) {
        return Durations.exactly(seconds, clock.unit());
    }

    private Object wholeDuration(long seconds) {
        return clock.unit().number((double) seconds);
    }

    private static Object unless(double usual, double value) {
        return value == usual ? "" : value;
    }

    private static OutputTable sheet(String name, String header, Supplier<Stream<List<Object>>> rows) {
        return new OutputTable(name, List.of(header.split(" ")), rows);
    }
}
