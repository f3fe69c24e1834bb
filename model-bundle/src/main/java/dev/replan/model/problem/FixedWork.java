package dev.replan.model.problem;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Order;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The rows that a problem may not change, and the machines as they leave them. */
final class FixedWork {
    /** How much of an operation the fixed rows do, and when the last of them ends. */
    record Done(double share, long end) {
        static final Done NOTHING = new Done(0, 0);
    }

    private final List<Assignment> rows;
    private final FamilyTable families;
    private final List<Station> stations;
    private final Map<String, Integer> machineIndexes = new HashMap<>();
    private final Map<TaskKey, Done> done = new HashMap<>();
    private final Map<String, Long> orderEnds;

    FixedWork(Snapshot snapshot, List<Assignment> held) {
        Plan fixed =
                new Plan(Stream.concat(snapshot.begun().stream(), held.stream()).toList(), List.of());
        rows = fixed.rows();
        orderEnds = fixed.completions();
        families = new FamilyTable(snapshot.shop());
        for (Assignment row : rows) {
            done.merge(
                    row.task(),
                    new Done(row.share(), row.end()),
                    (a, b) -> new Done(a.share() + b.share(), Math.max(a.end(), b.end())));
        }
        Map<String, List<Assignment>> byMachine = fixed.byMachine();
        stations = snapshot.shop().machines().stream()
                .map(machine -> station(snapshot, machine.id(), byMachine.getOrDefault(machine.id(), List.of())))
                .toList();
        stations.forEach(station -> machineIndexes.put(station.id(), machineIndexes.size()));
    }

    List<Assignment> rows() {
        return rows;
    }

    FamilyTable families() {
        return families;
    }

    List<Station> stations() {
        return stations;
    }

    int machineIndex(String id) {
        return machineIndexes.getOrDefault(id, -1);
    }

    Done done(TaskKey task) {
        return done.isEmpty() ? Done.NOTHING : done.getOrDefault(task, Done.NOTHING);
    }

    boolean touches(Order order) {
        return orderEnds.containsKey(order.id());
    }

    long endOf(Order order) {
        return orderEnds.getOrDefault(order.id(), 0L);
    }

    private Station station(Snapshot snapshot, String id, List<Assignment> own) {
        long ready = own.stream().mapToLong(Assignment::end).reduce(snapshot.now(), Math::max);
        String family = own.isEmpty()
                ? snapshot.initialFamilies().getOrDefault(id, "")
                : snapshot.operation(own.get(own.size() - 1).task()).family();
        return new Station(id, ready, families.indexOf(family), snapshot.availability(id));
    }
}
