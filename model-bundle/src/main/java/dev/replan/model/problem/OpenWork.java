package dev.replan.model.problem;

import dev.replan.model.plan.Blocked;
import dev.replan.model.plan.Pin;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Route;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks every lot's route, and sorts what the fixed rows leave to do into tasks and blocked work. */
final class OpenWork {
    private static final double NEGLIGIBLE_SHARE = 1e-9;

    /**
     * What the steps after an operation wait for. An operation that is already done passes on what it should have
     * waited for itself, which matters when reports come out of order.
     */
    private record Wait(long until, List<Integer> tasks, Optional<String> failure) {
        Wait and(Wait other) {
            List<Integer> both = tasks.isEmpty()
                    ? other.tasks
                    : Stream.concat(tasks.stream(), other.tasks.stream())
                            .distinct()
                            .toList();
            return new Wait(Math.max(until, other.until), both, failure.or(other::failure));
        }
    }

    private final Snapshot snapshot;
    private final FixedWork fixed;
    private final Plan inForce;
    private final boolean[] down;
    private final Map<TaskKey, Pin> pins = new HashMap<>();
    private final List<Task> tasks = new ArrayList<>();
    private final List<Job> jobs = new ArrayList<>();
    private final List<Blocked> blocked = new ArrayList<>();

    OpenWork(Snapshot snapshot, FixedWork fixed, LotSizes sizes) {
        this.snapshot = snapshot;
        this.fixed = fixed;
        inForce = snapshot.plan().orElse(Plan.EMPTY);
        snapshot.pins().forEach(pin -> pins.put(pin.task(), pin));
        down = new boolean[fixed.stations().size()];
        for (int machine = 0; machine < down.length; machine++) {
            down[machine] = fixed.stations().get(machine).open().downIndefinitely();
        }
        for (Order order : snapshot.shop().orders()) {
            if (!snapshot.cancelled().contains(order.id())) {
                addOrder(order, sizes);
            }
        }
    }

    List<Task> tasks() {
        return List.copyOf(tasks);
    }

    List<Job> jobs() {
        return List.copyOf(jobs);
    }

    List<Blocked> blocked() {
        return List.copyOf(blocked);
    }

    private void addOrder(Order order, LotSizes sizes) {
        int first = tasks.size();
        int blockedBefore = blocked.size();
        Map<Integer, Double> lots = sizes.of(order);
        lots.forEach((lot, quantity) -> addLot(order, lot, quantity));
        if (tasks.size() > first) {
            boolean splittable = sizes.splittable(order) && blocked.size() == blockedBefore;
            jobs.add(new Job(order, tasks.subList(first, tasks.size()), fixed.endOf(order), lots.size(), splittable));
        }
    }

    private void addLot(Order order, int lot, double quantity) {
        Route route = order.route();
        Wait[] after = new Wait[order.operations().size()];
        for (int step : route.sorted()) {
            Operation operation = order.operations().get(step);
            TaskKey key = new TaskKey(order.id(), operation.id(), lot);
            FixedWork.Done done = fixed.done(key);
            Wait wait = new Wait(
                    Math.max(Math.max(snapshot.now(), order.release()), done.end()), List.of(), Optional.empty());
            for (int earlier : route.predecessors(step)) {
                wait = wait.and(after[earlier]);
            }
            double share = 1 - done.share();
            after[step] = share < NEGLIGIBLE_SHARE ? wait : addOperation(key, operation, quantity, share, wait);
        }
    }

    private Wait addOperation(TaskKey key, Operation operation, double quantity, double share, Wait wait) {
        OptionalDouble lotSize = key.lot() == TaskKey.WHOLE ? OptionalDouble.empty() : OptionalDouble.of(quantity);
        Pin pin = pins.get(key);
        List<Option> options = options(operation, quantity, share, pin);
        if (options.isEmpty()) {
            String machines = operation.modes().stream().map(Mode::machine).collect(Collectors.joining(" or "));
            String reason = "needs " + machines + ", which failed with no estimate";
            blocked.add(new Blocked(key, lotSize, reason));
            return new Wait(wait.until(), List.of(), Optional.of(operation.id() + ", which " + reason));
        }
        if (wait.failure().isPresent()) {
            blocked.add(new Blocked(key, lotSize, "waits for " + wait.failure().get()));
            return wait;
        }
        Task.Work work = new Task.Work(
                key, lotSize, share, pin == null ? OptionalLong.empty() : pin.start(), inForce.lastRow(key));
        int family = fixed.families().indexOf(operation.family());
        tasks.add(new Task(tasks.size(), jobs.size(), work, family, wait.until(), wait.tasks(), options));
        return new Wait(wait.until(), List.of(tasks.size() - 1), Optional.empty());
    }

    /** A pin to a machine that cannot be used is passed over here; right-shift lifts it and says so. */
    private List<Option> options(Operation operation, double quantity, double share, @Nullable Pin pin) {
        List<Option> options = new ArrayList<>(operation.modes().size());
        for (Mode mode : operation.modes()) {
            int machine = fixed.machineIndex(mode.machine());
            if (!down[machine]) {
                Option option = new Option(machine, operation.processing(mode, quantity, share), mode.fixture());
                if (pin != null && pin.machine().filter(mode.machine()::equals).isPresent()) {
                    return List.of(option);
                }
                options.add(option);
            }
        }
        return options;
    }
}
