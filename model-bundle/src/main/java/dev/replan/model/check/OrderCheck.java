package dev.replan.model.check;

import dev.replan.model.plan.Blocked;
import dev.replan.model.plan.Lots;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Order;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Checks that each order's lots hold its quantity, and hands each lot to a {@link RouteCheck}. */
final class OrderCheck {
    private final Snapshot snapshot;
    private final boolean mayCut;
    private final List<String> violations;

    OrderCheck(Snapshot snapshot, boolean mayCut, List<String> violations) {
        this.snapshot = snapshot;
        this.mayCut = mayCut;
        this.violations = violations;
    }

    void check(List<CheckedRow> rows, List<Blocked> blocked) {
        Map<String, List<CheckedRow>> rowsByOrder =
                rows.stream().collect(Collectors.groupingBy(row -> row.order().id()));
        Map<String, List<Blocked>> blockedByOrder = new HashMap<>();
        for (Blocked entry : blocked) {
            TaskKey task = entry.task();
            if (snapshot.shop()
                    .order(task.order())
                    .flatMap(order -> order.operation(task.operation()))
                    .isEmpty()) {
                violations.add(task + " is listed as blocked, but is not an operation of the shop");
            }
            blockedByOrder
                    .computeIfAbsent(task.order(), unused -> new ArrayList<>())
                    .add(entry);
        }
        for (Order order : snapshot.shop().orders()) {
            if (!snapshot.cancelled().contains(order.id())) {
                check(
                        order,
                        rowsByOrder.getOrDefault(order.id(), List.of()),
                        blockedByOrder.getOrDefault(order.id(), List.of()));
            }
        }
    }

    private void check(Order order, List<CheckedRow> rows, List<Blocked> blocked) {
        Map<Integer, Double> lots = new TreeMap<>();
        rows.forEach(row -> note(lots, row.row().task(), row.quantity()));
        blocked.forEach(entry -> note(
                lots,
                entry.task(),
                entry.quantity().orElse(lots.getOrDefault(entry.task().lot(), order.quantity()))));
        if (lots.isEmpty()) {
            lots.put(TaskKey.WHOLE, order.quantity());
        }
        if (!Lots.holdAll(order, lots)) {
            violations.add(order.id() + ": its lots hold " + Lots.pieces(lots) + " of " + order.quantity() + " pieces");
        }
        if (lots.size() > 1 && rows.stream().noneMatch(CheckedRow::begun)) {
            checkSplit(order, lots);
        }
        Set<TaskKey> excused = blocked.stream().map(Blocked::task).collect(Collectors.toSet());
        for (int lot : lots.keySet()) {
            List<CheckedRow> own = lots.size() == 1
                    ? rows
                    : rows.stream().filter(row -> row.row().task().lot() == lot).toList();
            new RouteCheck(snapshot, mayCut, violations).check(order, lot, own, excused);
        }
    }

    private void checkSplit(Order order, Map<Integer, Double> lots) {
        if (lots.size() > order.maxLots()) {
            violations.add(
                    order.id() + " is split into " + lots.size() + " lots, but its maxLots is " + order.maxLots());
        }
        lots.forEach((lot, pieces) -> {
            if (lot < 1 || pieces < 1 || pieces != Math.rint(pieces)) {
                violations.add(order.id() + ": lot " + lot + " holds " + pieces
                        + " pieces; lots count from 1 and hold whole pieces");
            }
        });
    }

    private void note(Map<Integer, Double> lots, TaskKey task, double quantity) {
        Double known = lots.putIfAbsent(task.lot(), quantity);
        if (known != null && known != quantity) {
            violations.add(task + " has " + quantity + " pieces, but its lot has " + known);
        }
    }
}
