package dev.replan.model.shop;

import dev.replan.model.Fault;
import dev.replan.model.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds everything that would keep a shop from being planned, all at once. */
public final class ShopValidator {
    private ShopValidator() {}

    /** The faults of a whole shop; none when it can be planned. */
    public static List<Fault> check(Shop shop) {
        Faults faults = new Faults(shop.clock());
        Set<String> machines = checkMachines(shop, checkCalendars(shop, faults), faults);
        checkChangeovers(shop, machines, faults);
        OrderValidator orders = new OrderValidator(machines, faults);
        Set<String> ids = new HashSet<>();
        long operations = 0;
        for (Order order : shop.orders()) {
            orders.check(order, ids);
            operations += order.operations().size();
        }
        if (operations > Limits.OPERATIONS) {
            faults.add(
                    "orders",
                    "there are " + operations + " operations; the limit is " + Limits.OPERATIONS
                            + ", so plan fewer orders at once");
        }
        return faults.found();
    }

    /** The faults of one order that is to join a shop or replace one of its orders. */
    public static List<Fault> check(Shop shop, Order order) {
        Faults faults = new Faults(shop.clock());
        Set<String> machines = new LinkedHashSet<>();
        shop.machines().forEach(machine -> machines.add(machine.id()));
        new OrderValidator(machines, faults).check(order, new HashSet<>());
        return faults.found();
    }

    private static Set<String> checkCalendars(Shop shop, Faults faults) {
        Set<String> ids = new LinkedHashSet<>();
        for (WorkCalendar calendar : shop.calendars()) {
            String place = "calendar " + calendar.id();
            faults.id(place, calendar.id(), ids);
            List<String> users = shop.machines().stream()
                    .filter(machine ->
                            machine.calendar().filter(calendar.id()::equals).isPresent())
                    .map(Machine::id)
                    .toList();
            if (users.isEmpty()) {
                continue;
            }
            if (calendar.weekly().stream().allMatch(shift -> shift.days().isEmpty())) {
                faults.add(
                        place,
                        "it never opens, so " + String.join(", ", users)
                                + " could never work; give it a weekly shift with at least one day");
            }
            if (shop.clock().start().isEmpty()) {
                faults.add(
                        place,
                        "the shop has no start, so its shifts have no dates; give the shop a start such as 2027-03-24T06:00");
            }
        }
        return ids;
    }

    private static Set<String> checkMachines(Shop shop, Set<String> calendars, Faults faults) {
        Set<String> ids = new LinkedHashSet<>();
        faults.amount("machines", "their number", shop.machines().size(), Limits.MACHINES);
        for (Machine machine : shop.machines()) {
            String place = "machine " + machine.id();
            faults.id(place, machine.id(), ids);
            machine.calendar().ifPresent(calendar -> faults.known(place, "calendar", calendar, calendars));
            for (Window down : machine.down()) {
                faults.instant(place, "down.from", down.from());
                faults.instant(place, "down.to", down.to());
                if (down.to() < down.from()) {
                    faults.add(
                            place,
                            "down runs from " + shop.clock().describeDuration((double) down.from()) + " back to "
                                    + shop.clock().describeDuration((double) down.to())
                                    + "; let it end after it begins");
                }
            }
        }
        return ids;
    }

    private static void checkChangeovers(Shop shop, Set<String> machines, Faults faults) {
        Map<List<Object>, Changeover> seen = new HashMap<>();
        for (Changeover changeover : shop.changeovers()) {
            String place = "changeover from " + changeover.from() + " to " + changeover.to()
                    + changeover.machine().map(machine -> " on " + machine).orElse("");
            changeover.machine().ifPresent(machine -> faults.known(place, "machine", machine, machines));
            faults.duration(place, "time", (double) changeover.time());
            faults.amount(place, "cost", changeover.cost(), Limits.AMOUNT);
            if (changeover.from().isEmpty() || changeover.to().isEmpty()) {
                faults.add(place, "a family is empty; name both families");
            }
            Changeover earlier =
                    seen.put(List.of(changeover.machine(), changeover.from(), changeover.to()), changeover);
            if (earlier != null && !earlier.equals(changeover)) {
                faults.add(place, "it is given twice with different values; keep one");
            }
        }
    }
}
