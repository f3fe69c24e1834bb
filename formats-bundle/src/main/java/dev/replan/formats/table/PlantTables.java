package dev.replan.formats.table;

import dev.replan.formats.input.FileLimits;
import dev.replan.formats.input.ShopFields;
import dev.replan.model.Limits;
import dev.replan.model.shop.Changeover;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Shift;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import dev.replan.model.shop.Window;
import dev.replan.model.shop.WorkCalendar;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slf4j.LoggerFactory;

/** Reads the tables of what stays while orders come and go: machines, shifts, closed days, downtime and changeovers. */
final class PlantTables {
    private final ShopTables tables;
    private final ShopClock clock;
    private final Origins origins;
    private final Ids machines = new Ids("machine");
    private final Map<String, List<Shift>> shifts = new LinkedHashMap<>();
    private final Map<String, String> calendarOfMachine = new HashMap<>();

    PlantTables(ShopTables tables, ShopClock clock, Origins origins) {
        this.tables = tables;
        this.clock = clock;
        this.origins = origins;
        readShifts();
        for (TableRow row : tables.rows(TableKind.MACHINES)) {
            String id = machines.list(row);
            if (row.has("calendar")) {
                calendarOfMachine.put(id, row.id("calendar", "calendar", shifts.keySet()));
            }
        }
        boolean unused = !shifts.isEmpty() && calendarOfMachine.isEmpty();
        tables.header(TableKind.SHIFTS)
                .filter(header -> unused)
                .ifPresent(header -> LoggerFactory.getLogger(PlantTables.class)
                        .warn(
                                "{}: no machine has a calendar, so all are always open",
                                header.table().place()));
    }

    Ids machineIds() {
        return machines;
    }

    /** Adds the plant to a shop, once the operations have named their machines. */
    Shop.Builder complete(Shop.Builder shop) {
        FileLimits.check(machines.known().size(), Limits.MACHINES, "machines");
        return shop.calendars(calendars()).machines(machines()).changeovers(changeovers());
    }

    private void readShifts() {
        String calendar = "";
        Spellings spellings = new Spellings();
        for (TableRow row : tables.rows(TableKind.SHIFTS)) {
            calendar = row.has("calendar") || calendar.isEmpty() ? row.id("calendar") : calendar;
            Shift shift = ShopFields.shift(row);
            if (!calendar.isEmpty() && spellings.agree(row, "calendar", calendar)) {
                String part = "calendar " + calendar;
                origins.add(() -> part, row, "calendar");
                shifts.computeIfAbsent(calendar, id -> new ArrayList<>()).add(shift);
            }
        }
    }

    /** A closed day without a calendar holds for all of them. */
    private List<WorkCalendar> calendars() {
        Map<String, Set<LocalDate>> closed = new HashMap<>();
        for (TableRow row : tables.rows(TableKind.CLOSED)) {
            row.require("date");
            if (shifts.isEmpty()) {
                row.fault(
                        "calendar",
                        "there is no calendar to close; add a table of shifts, or enter the day as downtime");
                continue;
            }
            List<LocalDate> dates = ShopFields.dates(row, "date");
            for (String id :
                    row.has("calendar") ? Set.of(row.id("calendar", "calendar", shifts.keySet())) : shifts.keySet()) {
                closed.computeIfAbsent(id, same -> new HashSet<>()).addAll(dates);
            }
        }
        return shifts.entrySet().stream()
                .map(entry -> new WorkCalendar(
                        entry.getKey(), entry.getValue(), closed.getOrDefault(entry.getKey(), Set.of())))
                .toList();
    }

    private List<Machine> machines() {
        Map<String, List<Window>> down = new HashMap<>();
        List<TableRow> rows = tables.rows(TableKind.DOWNTIME);
        SerialDates.check(rows, "from", clock);
        for (TableRow row : rows) {
            List<Window> windows =
                    down.computeIfAbsent(row.id("machine", "machine", machines.known()), id -> new ArrayList<>());
            ShopFields.downtime(row, clock).ifPresent(windows::add);
        }
        return machines.inOrder().stream()
                .map(id -> {
                    Machine.Builder machine = Machine.builder(id).down(down.getOrDefault(id, List.of()));
                    String calendar = calendarOfMachine.getOrDefault(id, "");
                    return (calendar.isEmpty() ? machine : machine.calendar(calendar)).build();
                })
                .toList();
    }

    private List<Changeover> changeovers() {
        List<Changeover> changeovers = new ArrayList<>();
        for (TableRow row : tables.rows(TableKind.CHANGEOVERS)) {
            ShopFields.changeover(row, machines.known(), clock.unit()).ifPresent(changeover -> {
                changeovers.add(changeover);
                tables.families().agree(row, "from", changeover.from());
                tables.families().agree(row, "to", changeover.to());
                origins.add(
                        () -> "changeover from " + changeover.from() + " to " + changeover.to()
                                + changeover.machine().map(id -> " on " + id).orElse(""),
                        row,
                        "time");
            });
        }
        return changeovers;
    }
}
