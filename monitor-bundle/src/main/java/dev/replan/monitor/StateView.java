package dev.replan.monitor;

import dev.replan.api.monitor.Correction;
import dev.replan.api.monitor.Flag;
import dev.replan.api.monitor.FloorState;
import dev.replan.api.monitor.Occupancy;
import dev.replan.api.monitor.Remainder;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The state model, read from the books. */
record StateView(
        long now,
        List<Occupancy> machines,
        List<Assignment> processing,
        List<TaskKey> waiting,
        List<Remainder> unfinished,
        double utilisation,
        Figures figures,
        List<String> lateOrders,
        List<Flag> flags,
        List<Flag> drift,
        List<Correction> corrections,
        boolean correctionsApplied)
        implements FloorState {

    static StateView of(Books books) {
        Marks marks = books.marks();
        List<MachineView> machines = machines(books);
        List<TaskKey> waiting = new ArrayList<>();
        List<Remainder> unfinished = new ArrayList<>();
        books.shop().orders().forEach(order -> sortIntoPools(books, books.orders.get(order.id()), waiting, unfinished));
        Snapshot snapshot = Snapshots.of(books);
        Plan plan = snapshot.plan().orElse(Plan.EMPTY);
        return new StateView(
                marks.now,
                List.copyOf(machines),
                machines.stream().flatMap(machine -> machine.current().stream()).toList(),
                List.copyOf(waiting),
                List.copyOf(unfinished),
                MachineView.share(
                        machines.stream().mapToLong(MachineView::busySeconds).sum(),
                        machines.stream().mapToLong(MachineView::openSeconds).sum()),
                Figures.of(snapshot, plan),
                lateOrders(snapshot, plan),
                marks.flags,
                marks.drift,
                new Learning(books).corrections(),
                marks.correcting);
    }

    private static List<MachineView> machines(Books books) {
        Map<String, List<Assignment>> queues = books.marks()
                .agenda
                .pendingRows()
                .filter(row -> books.orders
                        .find(row.task().order())
                        .filter(track -> !track.isCancelled() && track.shareLeft(row.task()) > 0)
                        .isPresent())
                .collect(Collectors.groupingBy(Assignment::machine));
        return books.plant().machines().stream()
                .map(machine -> MachineView.of(books, machine.id(), queues.getOrDefault(machine.id(), List.of())))
                .toList();
    }

    private static void sortIntoPools(
            Books books, OrderTrack track, List<TaskKey> waiting, List<Remainder> unfinished) {
        if (track.isCancelled()) {
            return;
        }
        track.tasks(books.marks().agenda)
                .filter(task -> track.shareLeft(task) > 0)
                .forEach(task -> {
                    Optional<Run> cut = track.lastPiece(task);
                    if (cut.isPresent()) {
                        unfinished.add(new Remainder(
                                task, track.shareLeft(task), cut.get().end()));
                    } else if (track.order().release() <= books.now()
                            && track.missingAt(task, books.now()).isEmpty()) {
                        waiting.add(task);
                    }
                });
    }

    private static List<String> lateOrders(Snapshot snapshot, Plan plan) {
        Map<String, Long> completions = plan.completions();
        return snapshot.shop().orders().stream()
                .filter(order -> !snapshot.cancelled().contains(order.id())
                        && completions.getOrDefault(order.id(), Long.MIN_VALUE)
                                > order.due().orElse(Long.MAX_VALUE))
                .map(Order::id)
                .toList();
    }
}
