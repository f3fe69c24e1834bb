package dev.replan.model.shop;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** What stays the same while orders come and go, indexed once and shared by every copy of a shop. */
final class Plant {
    private final ShopClock clock;
    private final Map<String, Machine> machines = new HashMap<>();
    private final Map<String, WorkCalendar> calendars = new HashMap<>();
    private final Map<Optional<String>, Availability> byCalendar = new ConcurrentHashMap<>();
    private final Map<String, Availability> byMachine = new ConcurrentHashMap<>();
    private final Changeovers changeovers;

    Plant(ShopClock clock, List<WorkCalendar> calendars, List<Machine> machines, List<Changeover> changeovers) {
        this.clock = clock;
        calendars.forEach(calendar -> this.calendars.putIfAbsent(calendar.id(), calendar));
        machines.forEach(machine -> this.machines.putIfAbsent(machine.id(), machine));
        this.changeovers = new Changeovers(changeovers);
    }

    Optional<Machine> machine(String id) {
        return Optional.ofNullable(machines.get(id));
    }

    Changeovers changeovers() {
        return changeovers;
    }

    Availability availability(String machineId) {
        return byMachine.computeIfAbsent(machineId, id -> {
            Machine machine = machine(id).orElseThrow(() -> new IllegalArgumentException("no machine " + id));
            return byCalendar.computeIfAbsent(machine.calendar(), this::staffed).without(machine.down());
        });
    }

    private Availability staffed(Optional<String> calendarId) {
        return calendarId
                .map(calendars::get)
                .map(calendar -> new Availability(calendar, clock, List.of()))
                .orElse(Availability.ALWAYS);
    }
}
