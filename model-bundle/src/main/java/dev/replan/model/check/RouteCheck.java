package dev.replan.model.check;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.ShopClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that one lot does each operation once and in order, or lists it as blocked for a good reason. */
final class RouteCheck {
    /** Shares in files have six decimals. */
    private static final double SHARE_TOLERANCE = 1e-5;

    private final Snapshot snapshot;
    private final boolean mayCut;
    private final List<String> violations;

    RouteCheck(Snapshot snapshot, boolean mayCut, List<String> violations) {
        this.snapshot = snapshot;
        this.mayCut = mayCut;
        this.violations = violations;
    }

    void check(Order order, int lot, List<CheckedRow> rows, Set<TaskKey> excused) {
        int steps = order.operations().size();
        List<List<CheckedRow>> byStep = Stream.<List<CheckedRow>>generate(() -> new ArrayList<>(1))
                .limit(steps)
                .toList();
        rows.forEach(row -> byStep.get(row.step()).add(row));
        long[] ends = new long[steps];
        boolean[] stalled = new boolean[steps];
        for (int step : order.route().sorted()) {
            Operation operation = order.operations().get(step);
            TaskKey task = new TaskKey(order.id(), operation.id(), lot);
            long ready = order.release();
            for (int earlier : order.route().predecessors(step)) {
                ready = Math.max(ready, ends[earlier]);
                stalled[step] |= stalled[earlier];
            }
            boolean blocked = excused.contains(task);
            if (blocked && !stalled[step] && !hasNoMachine(operation)) {
                violations.add(task + " is listed as blocked, but can be planned");
            }
            checkShares(task, byStep.get(step), blocked);
            ends[step] = checkOrder(byStep.get(step), ready, stalled[step]);
            stalled[step] |= blocked;
        }
    }

    private boolean hasNoMachine(Operation operation) {
        return operation.modes().stream()
                .allMatch(mode -> snapshot.availability(mode.machine()).downIndefinitely());
    }

    private void checkShares(TaskKey task, List<CheckedRow> pieces, boolean blocked) {
        double share = 0;
        int planned = 0;
        for (CheckedRow piece : pieces) {
            share += piece.row().share() >= 0 ? piece.row().share() : Double.NaN;
            planned += piece.begun() ? 0 : 1;
        }
        if (pieces.isEmpty() && !blocked) {
            violations.add(task + " is not planned");
        } else if (!(share <= 1 + SHARE_TOLERANCE) || (share < 1 - SHARE_TOLERANCE && !blocked)) {
            violations.add(
                    task + " is planned " + String.format(Locale.ROOT, "%.3f", share) + " times instead of once");
        } else if (planned > 1 && !mayCut) {
            violations.add(task + " is planned in " + planned + " pieces, though nothing cuts it");
        }
    }

    /** Returns when the operation's last piece ends. */
    private long checkOrder(List<CheckedRow> pieces, long partReady, boolean stalled) {
        long ready = partReady;
        for (CheckedRow piece : pieces) {
            Assignment row = piece.row();
            boolean needsPart = piece.begun() ? row.inSetupAt(snapshot.now()) : row.share() > 0;
            if (needsPart && stalled) {
                violations.add(row.task() + " is planned, but waits for blocked work");
            } else if (needsPart && row.start() < ready) {
                ShopClock clock = snapshot.shop().clock();
                violations.add(row.task() + " starts at " + clock.describeInstant(row.start())
                        + ", before its release or a predecessor's end at " + clock.describeInstant(ready));
            }
            ready = Math.max(ready, row.end());
        }
        return ready;
    }
}
