package dev.replan.rightshift;

import dev.replan.api.schedule.RightShift;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Slot;
import dev.replan.model.problem.Station;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Repeats a {@link Pass} until its plan holds: each round cuts begun work or gives up a pin, so it ends. */
final class Shifter {
    private final Pins pins = new Pins();
    private final List<String> cuts = new ArrayList<>();
    private Snapshot snapshot;

    Shifter(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    RightShift.Result shift() {
        cut(preempted(), "is preempted by an urgent order");
        while (true) {
            Problem problem = Problem.of(snapshot);
            Optional<Plan> plan = undisturbed(problem).or(() -> new Pass(problem, pins).run());
            if (plan.isEmpty()) {
                snapshot = snapshot.toBuilder().pins(pins.remaining(problem)).build();
                continue;
            }
            List<Assignment> waiting = setUpInVain(plan.get());
            if (waiting.isEmpty()) {
                return new RightShift.Result(snapshot, plan.get(), List.copyOf(cuts), pins.broken());
            }
            cut(waiting, "loses its set-up, because its part is delayed");
        }
    }

    /** A pass places pins first, and so might move work around a pin even when nothing has happened. */
    private Optional<Plan> undisturbed(Problem problem) {
        return snapshot.pins().isEmpty()
                ? Optional.empty()
                : snapshot.plan()
                        .filter(plan -> plan.blocked().equals(problem.blocked())
                                && PlanChecker.check(snapshot, plan).isEmpty());
    }

    /** The running rows whose machines new urgent work would take, if all that may be cut were cut. */
    private List<Assignment> preempted() {
        List<Assignment> running =
                snapshot.begun().stream().filter(this::mayBePreempted).toList();
        if (running.isEmpty()) {
            return List.of();
        }
        Problem trial = Problem.of(withCut(running));
        List<Slot> urgent = new Pass(trial, new Pins()).urgentSlots();
        return running.stream()
                .filter(row -> urgent.stream().anyMatch(slot -> {
                    Station station = trial.stations().get(slot.option().machine());
                    return station.id().equals(row.machine())
                            && station.open().setupStart(slot.start(), slot.setup()) < row.end();
                }))
                .toList();
    }

    private boolean mayBePreempted(Assignment row) {
        return row.end() > snapshot.now()
                && snapshot.operation(row.task()).preemptible()
                && !snapshot.shop().order(row.task().order()).orElseThrow().urgent();
    }

    /** The rows in set-up whose parts the plan no longer brings in time. */
    private List<Assignment> setUpInVain(Plan plan) {
        List<Assignment> inSetup = snapshot.begun().stream()
                .filter(row -> row.inSetupAt(snapshot.now())
                        && !snapshot.cancelled().contains(row.task().order()))
                .toList();
        if (inSetup.isEmpty()) {
            return inSetup;
        }
        Set<String> orders = inSetup.stream().map(row -> row.task().order()).collect(Collectors.toSet());
        Plan theirs = new Plan(
                plan.rows().stream()
                        .filter(row -> orders.contains(row.task().order()))
                        .toList(),
                plan.blocked());
        return inSetup.stream().filter(row -> partIsLate(row, theirs)).toList();
    }

    private boolean partIsLate(Assignment row, Plan plan) {
        Set<TaskKey> earlier = new HashSet<>();
        Deque<TaskKey> pending = new ArrayDeque<>(List.of(row.task()));
        while (!pending.isEmpty()) {
            snapshot.predecessors(pending.remove()).stream()
                    .filter(earlier::add)
                    .forEach(pending::add);
        }
        return snapshot.shop().order(row.task().order()).orElseThrow().release() > row.start()
                || earlier.stream()
                        .flatMap(task -> plan.lastRow(task).stream())
                        .anyMatch(part -> part.end() > row.start())
                || plan.blocked().stream().anyMatch(blocked -> earlier.contains(blocked.task()));
    }

    private void cut(List<Assignment> rows, String why) {
        if (!rows.isEmpty()) {
            rows.forEach(row -> cuts.add(row.task() + " on " + row.machine() + " " + why));
            snapshot = withCut(rows);
        }
    }

    private Snapshot withCut(List<Assignment> rows) {
        Set<Assignment> chosen = Set.copyOf(rows);
        return snapshot.toBuilder()
                .begun(snapshot.begun().stream()
                        .map(row -> chosen.contains(row)
                                ? row.cutAt(snapshot.now(), snapshot.availability(row.machine()))
                                : row)
                        .toList())
                .build();
    }
}
