package dev.replan.rightshift;

import dev.replan.model.plan.Pin;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.problem.Option;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Slot;
import dev.replan.model.problem.Station;
import dev.replan.model.problem.Task;
import dev.replan.model.problem.Timetable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Names what stands in the way of a pin. */
record PinConflict(Problem problem, Timetable table, Pin pin, Task task) {
    String describe() {
        Optional<String> unusable = pin.machine()
                .filter(machine -> task.option(problem.machineIndex(machine)).isEmpty());
        if (unusable.isPresent()) {
            boolean eligible = problem.snapshot()
                    .operation(task.key())
                    .mode(unusable.get())
                    .isPresent();
            return unusable.get() + (eligible ? " has failed with no estimate" : " cannot do it");
        }
        long start = pin.start().orElseThrow();
        if (start < problem.snapshot().now()) {
            return "that time has passed";
        }
        if (table.partReady(task) > start) {
            return part() + " at " + instant(table.partReady(task)) + " at the earliest";
        }
        return task.options().stream().map(option -> onMachine(option, start)).collect(Collectors.joining("; "));
    }

    private String part() {
        Snapshot snapshot = problem.snapshot();
        List<String> earlier = snapshot.predecessors(task.key()).stream()
                .map(TaskKey::toString)
                .toList();
        boolean byRelease = problem.jobs().get(task.job()).order().release() == table.partReady(task);
        return earlier.isEmpty() || byRelease
                ? task.key().order() + " is released"
                : "it waits for " + String.join(" and ", earlier) + ", ending";
    }

    private String onMachine(Option option, long start) {
        Station station = problem.stations().get(option.machine());
        long opens = station.open().nextOpen(start);
        if (opens > start) {
            boolean failed = problem.snapshot().outages().getOrDefault(station.id(), List.of()).stream()
                    .anyMatch(outage -> outage.from() <= start && start < outage.to());
            return station.id() + (failed ? " has failed and is down until " : " is closed until ") + instant(opens);
        }
        Slot alone = new Timetable(problem).fit(task, option, start);
        if (alone.start() > start) {
            String running = problem.fixedRows().stream()
                    .filter(row -> row.machine().equals(station.id())
                            && row.end() > problem.snapshot().now())
                    .map(row -> " is busy with " + row.task() + " and")
                    .findFirst()
                    .orElse("");
            return station.id() + running + " cannot be set up before " + instant(alone.start());
        }
        return Arrays.stream(table.sequences()[option.machine()])
                .mapToObj(other -> table.slotOf(other).orElseThrow())
                .min(Comparator.comparingLong(other -> Math.max(other.start() - alone.end(), start - other.end())))
                .map(other -> "it overlaps " + other.task() + ", which is pinned at " + instant(other.start()) + " on "
                        + station.id())
                .orElse(station.id() + " is not free");
    }

    private String instant(long instant) {
        return problem.snapshot().shop().clock().describeInstant(instant);
    }
}
