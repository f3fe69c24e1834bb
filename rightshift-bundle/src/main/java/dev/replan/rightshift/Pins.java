package dev.replan.rightshift;

import dev.replan.model.plan.Pin;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Slot;
import dev.replan.model.problem.Task;
import dev.replan.model.problem.Timetable;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps pins through the passes of one right-shift, taking more care of each that is missed, and gives up the rest. */
final class Pins {
    /** How the work that a pinned operation waits for is placed. */
    private enum Care {
        /** It is shifted like any other. */
        NONE,
        /** It keeps its planned place, ahead of urgent work. */
        AS_PLANNED,
        /** It goes wherever it ends first, ahead of everything. */
        EARLIEST
    }

    private final Map<TaskKey, Care> care = new HashMap<>();
    private final Map<Pin, String> broken = new LinkedHashMap<>();

    Map<Pin, String> broken() {
        return Collections.unmodifiableMap(broken);
    }

    /** The pins that are not broken, on work that is still to be done. */
    List<Pin> remaining(Problem problem) {
        Map<TaskKey, Task> tasks = pinnedTasks(problem);
        return problem.snapshot().pins().stream()
                .filter(pin -> !broken.containsKey(pin) && tasks.containsKey(pin.task()))
                .toList();
    }

    /** Places the work that is pinned to a time, the older pin first. False when a pin has to be dropped. */
    boolean place(Problem problem, PlanInForce inForce, Timetable table) {
        Map<TaskKey, Task> tasks = pinnedTasks(problem);
        boolean allHold = true;
        for (Pin pin : problem.snapshot().pins()) {
            Task task = tasks.get(pin.task());
            if (task == null) {
                problem.blocked().stream()
                        .filter(entry -> entry.task().equals(pin.task()))
                        .forEach(entry -> giveUp(problem, pin, "it " + entry.reason()));
                allHold = false;
            } else if (!placePinned(problem, inForce, table, pin, task)) {
                giveUp(problem, pin, new PinConflict(problem, table, pin, task).describe());
                allHold = false;
            }
        }
        for (Task task : tasks.values()) {
            placeAncestors(problem, inForce, table, task);
        }
        return allHold;
    }

    /** Whether every pinned operation gets its part in time. If not, the next pass takes more care or drops a pin. */
    boolean partsArrive(Problem problem, Timetable table) {
        Map<TaskKey, Task> tasks = pinnedTasks(problem);
        Pin hopeless = null;
        boolean retry = false;
        for (Pin pin : problem.snapshot().pins()) {
            Task task = Objects.requireNonNull(tasks.get(pin.task()));
            if (table.partReady(task) > pin.start().orElse(Long.MAX_VALUE)) {
                Care taken = care.getOrDefault(pin.task(), Care.NONE);
                if (taken == Care.EARLIEST) {
                    hopeless = pin;
                } else {
                    care.put(pin.task(), taken == Care.NONE ? Care.AS_PLANNED : Care.EARLIEST);
                    retry = true;
                }
            }
        }
        if (hopeless != null && !retry) {
            giveUp(
                    problem,
                    hopeless,
                    new PinConflict(problem, table, hopeless, Objects.requireNonNull(tasks.get(hopeless.task())))
                            .describe());
        }
        return hopeless == null && !retry;
    }

    private static boolean placePinned(Problem problem, PlanInForce inForce, Timetable table, Pin pin, Task task) {
        if (pin.machine()
                .filter(machine -> task.option(problem.machineIndex(machine)).isEmpty())
                .isPresent()) {
            return false;
        }
        if (pin.start().isEmpty()) {
            return true;
        }
        long start = pin.start().getAsLong();
        Optional<Slot> slot = Stream.concat(inForce.option(task).stream(), task.options().stream())
                .map(option -> table.fit(task, option, start))
                .filter(fitted -> fitted.start() == start)
                .findFirst();
        slot.ifPresent(table::place);
        return slot.isPresent();
    }

    private void placeAncestors(Problem problem, PlanInForce inForce, Timetable table, Task pinned) {
        Care taken = care.getOrDefault(pinned.key(), Care.NONE);
        if (taken == Care.NONE) {
            return;
        }
        problem.withAncestors(pinned).stream().mapToObj(problem.tasks()::get).forEachOrdered(task -> {
            if (table.slotOf(task.index()).isEmpty()) {
                table.place(inForce.option(task)
                        .filter(unused -> taken == Care.AS_PLANNED)
                        .map(option -> table.fit(
                                task, option, inForce.row(task).orElseThrow().start()))
                        .orElseGet(() -> table.bestFit(task, 0)));
            }
        });
    }

    private void giveUp(Problem problem, Pin pin, String why) {
        broken.putIfAbsent(pin, pin.describe(problem.snapshot().shop().clock()) + " cannot be kept: " + why);
    }

    private static Map<TaskKey, Task> pinnedTasks(Problem problem) {
        Set<TaskKey> pinned = problem.snapshot().pins().stream().map(Pin::task).collect(Collectors.toSet());
        Map<TaskKey, Task> tasks = new LinkedHashMap<>();
        if (!pinned.isEmpty()) {
            problem.tasks().stream()
                    .filter(task -> pinned.contains(task.key()))
                    .forEach(task -> tasks.put(task.key(), task));
        }
        return tasks;
    }
}
