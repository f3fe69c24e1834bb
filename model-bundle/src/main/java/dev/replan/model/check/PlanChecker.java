package dev.replan.model.check;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Pin;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lists what is wrong with a plan, in words for a planner. A plan with no violations can be worked to. */
public final class PlanChecker {
    private PlanChecker() {}

    /** Checks a plan as the answer to a snapshot. Begun rows are facts: they must be kept, and are not judged. */
    public static List<String> check(Snapshot snapshot, Plan plan) {
        return check(snapshot, plan, false);
    }

    /** Checks a plan against a shop alone. It may have operations that were cut and resumed. */
    public static List<String> check(Shop shop, Plan plan) {
        return check(Snapshot.of(shop), plan, true);
    }

    private static List<String> check(Snapshot snapshot, Plan plan, boolean mayCut) {
        List<String> violations = new ArrayList<>();
        List<CheckedRow> rows = new HistoryCheck(snapshot, violations).resolve(plan);
        if (rows.size() == plan.rows().size()) {
            new MachineCheck(snapshot, violations).check(rows);
            new OrderCheck(snapshot, mayCut, violations).check(rows, plan.blocked());
            checkPins(snapshot, rows, violations);
        }
        return violations;
    }

    private static void checkPins(Snapshot snapshot, List<CheckedRow> rows, List<String> violations) {
        Map<TaskKey, Pin> missing = new LinkedHashMap<>();
        snapshot.pins().forEach(pin -> missing.put(pin.task(), pin));
        ShopClock clock = snapshot.shop().clock();
        for (CheckedRow checked : rows) {
            Assignment row = checked.row();
            Pin pin = missing.isEmpty() || checked.begun() ? null : missing.remove(row.task());
            if (pin != null && !pin.honouredBy(row)) {
                violations.add(pin.describe(clock) + " is planned on " + row.machine() + " at "
                        + clock.describeInstant(row.start()));
            }
        }
        missing.values().forEach(pin -> violations.add(pin.describe(clock) + " is not planned"));
    }
}
