package dev.replan.bench.plant;

import dev.replan.model.event.Event;
import dev.replan.model.event.MachineEvent;
import dev.replan.model.event.OrderEvent;
import dev.replan.model.shop.Changeover;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shift;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import dev.replan.model.shop.ShopUnit;
import dev.replan.model.shop.WorkCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Makes a plant's order book from its catalogue, dates it by the load, and disturbs it. */
final class PlantGenerator {
    private static final long MINUTE = 60;
    private static final String CALENDAR = "weekdays";
    /** Hours in a week over the hours in ten shifts. */
    private static final double SHIFT_STRETCH = 7 * 24 / 80.0;

    /** Orders fall due within this share of the time that the machines need for them all. */
    private static final double DUE_WITHIN = 0.7;

    private final PlantSpec spec;
    private final RandomGenerator random;
    private final Catalogue catalogue;
    private final double stretch;

    PlantGenerator(PlantSpec spec) {
        this.spec = spec;
        random = new SplittableRandom(spec.seed());
        catalogue = new Catalogue(10 + spec.orders() / 2, spec.machines(), random);
        stretch = spec.shifts() ? SHIFT_STRETCH : 1;
    }

    Scenario scenario() {
        List<Order> undated = IntStream.rangeClosed(1, spec.orders())
                .mapToObj(number -> catalogue.order("J" + number).build())
                .toList();
        double span =
                stretch * undated.stream().mapToDouble(PlantGenerator::work).sum() / spec.machines();
        Shop.Builder shop = Shop.builder()
                .name("Plant of " + spec.orders() + " orders on " + spec.machines() + " machines")
                .machines(IntStream.range(0, spec.machines())
                        .mapToObj(this::machine)
                        .toList())
                .changeovers(changeovers())
                .orders(undated.stream().map(order -> dated(order, span)).toList());
        if (spec.shifts()) {
            addShifts(shop);
        }
        return new Scenario(shop.build(), events(span));
    }

    private Machine machine(int index) {
        Machine.Builder machine = Machine.builder(Catalogue.machineId(index));
        return (spec.shifts() ? machine.calendar(CALENDAR) : machine).build();
    }

    /** The plant starts on the Monday before the clocks go back. */
    private static void addShifts(Shop.Builder shop) {
        ZonedDateTime start = ZonedDateTime.of(2027, 10, 25, 6, 0, 0, 0, ZoneId.of("Europe/Prague"));
        Shift both =
                new Shift(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), LocalTime.of(6, 0), LocalTime.of(22, 0));
        shop.clock(new ShopClock(ShopUnit.MINUTE, Optional.of(start.toInstant()), start.getZone()))
                .calendars(List.of(new WorkCalendar(CALENDAR, List.of(both), Set.of(LocalDate.of(2027, 10, 28)))));
    }

    private List<Changeover> changeovers() {
        List<Changeover> changeovers = new ArrayList<>();
        for (String from : Catalogue.FAMILIES) {
            for (String to : Catalogue.FAMILIES) {
                if (!from.equals(to)) {
                    long time = MINUTE * 5 * random.nextInt(2, 9);
                    changeovers.add(new Changeover(Optional.empty(), from, to, time, random.nextInt(10, 100)));
                }
            }
        }
        return changeovers;
    }

    private Order dated(Order order, double span) {
        double due = spec.slack() * (stretch * work(order) + random.nextDouble(DUE_WITHIN * span));
        return order.toBuilder()
                .due(wholeMinutes(due))
                .weight(random.nextInt(1, 4))
                .build();
    }

    /** Of every ten events, about six are rush orders, three failures and one a cancellation. The first is a rush. */
    private List<Event> events(double span) {
        List<Event> events = new ArrayList<>();
        for (double share : random.doubles(spec.events(), 0.02, 0.8).sorted().toArray()) {
            int number = events.size() + 1;
            String id = "e" + number;
            long at = wholeMinutes(share * span);
            int kind = number == 1 ? 0 : random.nextInt(10);
            if (kind < 6) {
                events.add(new OrderEvent.Arrived(
                        id, at, catalogue.order("R" + number).urgent(true).build()));
            } else if (kind < 9) {
                String machine = Catalogue.machineId(random.nextInt(spec.machines()));
                OptionalLong until = OptionalLong.of(at + MINUTE * random.nextInt(20, 300));
                events.add(new MachineEvent.Failed(id, at, machine, until, List.of()));
            } else {
                events.add(new OrderEvent.Cancelled(id, at, "J" + random.nextInt(1, spec.orders() + 1)));
            }
        }
        return events;
    }

    private static double work(Order order) {
        return order.operations().stream()
                .mapToDouble(step -> (double) step.processing(step.modes().get(0), order.quantity()))
                .sum();
    }

    private static long wholeMinutes(double seconds) {
        return MINUTE * Math.max(1, Math.round(seconds / MINUTE));
    }
}
