package dev.replan.testkit;

import dev.replan.model.shop.Changeover;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shift;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import dev.replan.model.shop.ShopUnit;
import dev.replan.model.shop.Window;
import dev.replan.model.shop.WorkCalendar;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Small seeded shops that use every feature of the model: shifts across a change of daylight saving, downtime,
 * changeovers, branches, lots, work of length 0, releases, due dates and urgent orders.
 */
public final class RandomShops {
    private static final List<String> FAMILIES = List.of("A", "B", "C");
    private static final int MOST_MACHINES = 4;

    private final SplittableRandom random;
    private final int machines;

    public RandomShops(long seed) {
        random = new SplittableRandom(seed);
        machines = random.nextInt(1, MOST_MACHINES + 1);
    }

    public Shop shop() {
        Shift early =
                new Shift(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.SATURDAY), LocalTime.of(6, 0), LocalTime.of(8, 0));
        Shift night = new Shift(EnumSet.allOf(DayOfWeek.class), LocalTime.of(22, 0), LocalTime.of(4, 0));
        boolean shifts = random.nextBoolean();
        return Shop.builder()
                .clock(new ShopClock(
                        ShopUnit.MINUTE,
                        Optional.of(Instant.parse("2027-03-27T05:00:00Z")),
                        ZoneId.of("Europe/Berlin")))
                .calendars(
                        List.of(new WorkCalendar("shifts", List.of(early, night), Set.of(LocalDate.of(2027, 3, 29)))))
                .machines(IntStream.rangeClosed(1, machines)
                        .mapToObj(number -> machine("M" + number, shifts))
                        .toList())
                .changeovers(random.nextInt(3) == 0 ? List.of() : changeovers())
                .orders(IntStream.rangeClosed(1, random.nextInt(2, 8))
                        .mapToObj(number -> order("J" + number))
                        .toList())
                .build();
    }

    /** A further order for this seed's shop. */
    public Order order(String id) {
        List<Operation> operations = new ArrayList<>();
        for (int step = 1, steps = random.nextInt(1, 6); step <= steps; step++) {
            operations.add(operation("O" + step, operations));
        }
        Order.Builder order = Order.builder(id)
                .operations(operations)
                .urgent(chance(8))
                .priority(random.nextInt(3))
                .weight(random.nextInt(1, 7) / 2.0)
                .release(chance(4) ? minutes(0, 90) : 0);
        if (chance(4)) {
            order.quantity(random.nextInt(2, 12)).maxLots(random.nextInt(1, 4));
        }
        return (chance(3) ? order : order.due(minutes(20, 400))).build();
    }

    private Operation operation(String id, List<Operation> earlier) {
        int first = random.nextInt(machines);
        List<Mode> modes = IntStream.range(0, random.nextInt(1, machines + 1))
                .mapToObj(offset -> mode("M" + (1 + (first + offset) % machines)))
                .toList();
        Operation.Builder operation = Operation.builder(id)
                .modes(modes)
                .preemptible(chance(4))
                .scrapRate(chance(5) ? 0.05 : 0)
                .family(chance(6) ? "" : FAMILIES.get(random.nextInt(FAMILIES.size())));
        if (chance(4)) {
            operation.after(earlier.stream()
                    .map(Operation::id)
                    .filter(unused -> random.nextBoolean())
                    .toList());
        }
        return operation.build();
    }

    private Mode mode(String machine) {
        return Mode.builder(machine)
                .time(chance(10) ? 0 : (double) minutes(1, 40))
                .unitTime(chance(3) ? random.nextInt(1, 400) : 0)
                .fixture(chance(2) ? minutes(0, 12) : 0)
                .build();
    }

    private Machine machine(String id, boolean shifts) {
        Machine.Builder machine = Machine.builder(id);
        if (chance(4)) {
            long from = minutes(0, 200);
            machine.down(List.of(new Window(from, from + minutes(1, 60))));
        }
        return (shifts && !chance(3) ? machine.calendar("shifts") : machine).build();
    }

    private List<Changeover> changeovers() {
        List<Changeover> changeovers = new ArrayList<>();
        for (String from : FAMILIES) {
            for (String to : FAMILIES) {
                if (!from.equals(to) && !chance(5)) {
                    changeovers.add(new Changeover(Optional.empty(), from, to, minutes(0, 30), random.nextInt(50)));
                }
                if (chance(6)) {
                    changeovers.add(new Changeover(Optional.of("M1"), from, to, minutes(0, 30), random.nextInt(50)));
                }
            }
        }
        return changeovers;
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    private long minutes(int least, int most) {
        return Shops.minutes(random.nextInt(least, most + 1));
    }
}
