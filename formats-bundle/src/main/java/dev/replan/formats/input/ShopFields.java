package dev.replan.formats.input;

import dev.replan.model.Limits;
import dev.replan.model.Suggestions;
import dev.replan.model.shop.Changeover;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.ProgressMode;
import dev.replan.model.shop.Shift;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import dev.replan.model.shop.ShopUnit;
import dev.replan.model.shop.Window;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Makes the parts of a shop from named values. JSON and tables use the same names, so both come through here. */
public final class ShopFields {
    public static final List<String> ORDER =
            List.of("release", "due", "weight", "urgent", "priority", "quantity", "maxLots");
    public static final List<String> OPERATION = List.of("family", "after", "scrapRate", "preemptible");
    public static final List<String> MODE = List.of("machine", "time", "unitTime", "unitPrep", "fixture");
    public static final List<String> CHANGEOVER = List.of("machine", "from", "to", "time", "cost");
    public static final List<String> SETTINGS = List.of("format", "name", "timeUnit", "start", "timeZone", "progress");
    public static final int FORMAT = 1;

    private static final double MOST_SCRAP = 100;

    private ShopFields() {}

    /** A shop with its name, clock and progress mode, and nothing in it. */
    public static Shop settings(Fields fields) {
        fields.read("format", () -> {
            if (fields.numberOf("format") != FORMAT) {
                throw new BadValue("is not a format that this version reads; use " + FORMAT + ", or a newer Replan");
            }
            return FORMAT;
        });
        Shop.Builder shop = Shop.builder().clock(clock(fields));
        fields.text("name").ifPresent(shop::name);
        fields.keyword("progress", ProgressMode.values()).ifPresent(shop::progress);
        return shop.build();
    }

    /** Sets what the fields say of an order itself. */
    public static Order.Builder order(Fields fields, ShopClock clock, Order.Builder order) {
        fields.instant("release", clock).ifPresent(order::release);
        fields.instant("due", clock).ifPresent(order::due);
        fields.number("weight", 0, Limits.AMOUNT).ifPresent(order::weight);
        fields.flag("urgent").ifPresent(order::urgent);
        fields.whole("priority", Integer.MIN_VALUE, Integer.MAX_VALUE).ifPresent(order::priority);
        fields.read("quantity", () -> quantity(fields.numberOf("quantity"))).ifPresent(order::quantity);
        fields.whole("maxLots", 1, Limits.LOTS).ifPresent(order::maxLots);
        return order;
    }

    /** Sets what the fields say of an operation itself. */
    public static Operation.Builder operation(Fields fields, Operation.Builder operation) {
        fields.text("family").ifPresent(operation::family);
        fields.texts("after").ifPresent(operation::after);
        fields.number("scrapRate", 0, MOST_SCRAP).ifPresent(operation::scrapRate);
        fields.flag("preemptible").ifPresent(operation::preemptible);
        return operation;
    }

    /** A mode whose {@code time} is in the named field. */
    public static Mode mode(Fields fields, String machine, String timeField, ShopUnit unit) {
        Mode.Builder mode = Mode.builder(machine);
        fields.duration(timeField, unit).ifPresent(mode::time);
        fields.duration("unitTime", unit).ifPresent(mode::unitTime);
        fields.duration("unitPrep", unit).ifPresent(mode::unitPrep);
        fields.wholeDuration("fixture", unit).ifPresent(mode::fixture);
        return mode.build();
    }

    public static Optional<Changeover> changeover(Fields fields, Collection<String> machines, ShopUnit unit) {
        Optional<String> machine =
                fields.has("machine") ? Optional.of(fields.id("machine", "machine", machines)) : Optional.empty();
        String from = fields.id("from");
        String to = fields.id("to");
        if (!fields.has("cost")) {
            fields.require("time");
        }
        long time = fields.wholeDuration("time", unit).orElse(0L);
        double cost = fields.number("cost", 0, Limits.AMOUNT).orElse(0.0);
        boolean whole = !from.isEmpty() && !to.isEmpty() && !machine.equals(Optional.of(""));
        return whole ? Optional.of(new Changeover(machine, from, to, time, cost)) : Optional.empty();
    }

    public static Optional<Window> downtime(Fields fields, ShopClock clock) {
        fields.require("from");
        fields.require("to");
        Optional<Long> from = fields.instant("from", clock);
        Optional<Long> to = fields.instant("to", clock);
        if (from.isEmpty() || to.isEmpty()) {
            return Optional.empty();
        }
        if (to.get() < from.get()) {
            fields.fault(
                    "to",
                    fields.shown("to") + " is before " + fields.shown("from")
                            + "; let the downtime end after it begins");
            return Optional.empty();
        }
        return Optional.of(new Window(from.get(), to.get()));
    }

    /** A shift. After a fault it is one that opens, so that its calendar is not blamed as well. */
    public static Shift shift(Fields fields) {
        fields.require("days");
        Set<DayOfWeek> days = fields.<Set<DayOfWeek>>read(
                        "days",
                        () -> fields.textsOf("days").stream()
                                .flatMap(item -> Weekdays.of(item).stream())
                                .collect(Collectors.toSet()))
                .orElse(Set.of(DayOfWeek.MONDAY));
        return new Shift(days, timeOfDay(fields, "from"), timeOfDay(fields, "to"));
    }

    /** The dates that a field lists. */
    public static List<LocalDate> dates(Fields fields, String name) {
        List<LocalDate> dates = new ArrayList<>();
        for (String text : fields.texts(name).orElse(List.of())) {
            try {
                LocalDateTime day = LocalDateTime.ofInstant(fields.moment(text, ZoneOffset.UTC), ZoneOffset.UTC);
                if (!day.toLocalTime().equals(LocalTime.MIDNIGHT)) {
                    throw new BadValue("has a time of day; give the date alone, or enter part of a day as downtime");
                }
                dates.add(day.toLocalDate());
            } catch (BadValue bad) {
                fields.fault(name, FaultList.quote(text) + " " + bad.problem());
            }
        }
        return dates;
    }

    private static LocalTime timeOfDay(Fields fields, String name) {
        fields.require(name);
        return fields.read(name, () -> Dates.timeOfDay(fields.textOf(name))).orElse(LocalTime.MIDNIGHT);
    }

    private static double quantity(double quantity) {
        if (!(quantity > 0 && quantity <= Limits.AMOUNT)) {
            throw new BadValue(
                    "is out of range; give a quantity above 0, up to the limit of " + Words.number(Limits.AMOUNT));
        }
        return quantity;
    }

    private static ShopClock clock(Fields fields) {
        ShopUnit unit = fields.read(
                        "timeUnit",
                        () -> Durations.unit(fields.textOf("timeUnit"))
                                .orElseThrow(() -> new BadValue("is not a time unit; use second, minute or hour")))
                .orElse(ShopClock.DEFAULT.unit());
        ZoneId zone = fields.read(
                        "timeZone", () -> zone(fields.textOf("timeZone").strip()))
                .orElse(ShopClock.DEFAULT.zone());
        Optional<Instant> start = fields.read("start", () -> fields.moment(fields.textOf("start"), zone));
        // A start that cannot be read has a stand-in, or every date in the file would be a fault too.
        return new ShopClock(unit, fields.has("start") ? start.or(() -> Optional.of(Instant.now())) : start, zone);
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            Set<String> zones = new TreeSet<>(ZoneId.getAvailableZoneIds());
            Optional<String> near = zones.stream()
                    .filter(zone -> Words.key(Words.stem(zone)).equals(Words.key(Words.stem(name))))
                    .findFirst()
                    .or(() -> Suggestions.nearest(name, zones));
            throw new BadValue("is not a time zone; "
                    + near.map(zone -> "did you mean \"" + zone + "\"?").orElse("give a name such as Europe/Berlin"));
        }
    }
}
