package dev.replan.model.check;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks that every row is known, that begun work stays as it was, and that nothing new begins in the past. */
final class HistoryCheck {
    private final Snapshot snapshot;
    private final List<String> violations;

    HistoryCheck(Snapshot snapshot, List<String> violations) {
        this.snapshot = snapshot;
        this.violations = violations;
    }

    /** The rows that name an operation of the shop and one of its machines. */
    List<CheckedRow> resolve(Plan plan) {
        Map<Assignment, Integer> expected = new LinkedHashMap<>();
        snapshot.begun().forEach(row -> expected.merge(row, 1, Integer::sum));
        List<CheckedRow> rows = new ArrayList<>(plan.rows().size());
        for (Assignment row : plan.rows()) {
            boolean begun = row.setupStart() <= snapshot.now() && expected.getOrDefault(row, 0) > 0;
            if (begun) {
                expected.merge(row, -1, Integer::sum);
            } else {
                checkNew(row);
            }
            resolve(row, begun).ifPresent(rows::add);
        }
        expected.forEach((row, missing) -> {
            if (missing > 0) {
                violations.add(row.task() + " had begun on " + row.machine() + " and was changed");
            }
        });
        return rows;
    }

    private void checkNew(Assignment row) {
        if (row.setupStart() < snapshot.now()) {
            violations.add(row.task() + " is planned in the past, at "
                    + snapshot.shop().clock().describeDuration((double) row.setupStart()));
        }
        if (snapshot.cancelled().contains(row.task().order())) {
            violations.add(row.task() + " belongs to a cancelled order");
        }
        if (row.reported() && snapshot.plan().isPresent()) {
            violations.add(row.task() + " is marked as reported, but has not begun");
        }
    }

    private Optional<CheckedRow> resolve(Assignment row, boolean begun) {
        Order order = snapshot.shop().order(row.task().order()).orElse(null);
        int step = order == null ? -1 : order.route().indexOf(row.task().operation());
        if (order == null || step < 0) {
            violations.add(row.task() + " is not an operation of the shop");
            return Optional.empty();
        }
        Operation operation = order.operations().get(step);
        if (!begun && operation.mode(row.machine()).isEmpty()) {
            violations.add(row.task() + " cannot run on " + row.machine());
            return Optional.empty();
        }
        return Optional.of(new CheckedRow(row, order, step, operation, begun));
    }
}
