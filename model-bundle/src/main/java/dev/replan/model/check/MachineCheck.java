package dev.replan.model.check;

import dev.replan.model.Limits;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.ShopClock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks that a machine does one thing at a time, and that each row gets its set-up and processing in open time. */
final class MachineCheck {
    /** Seconds by which processing may be off where a share or unit times had to be rounded. */
    private static final long ROUNDING = 2;

    private final Snapshot snapshot;
    private final ShopClock clock;
    private final List<String> violations;

    MachineCheck(Snapshot snapshot, List<String> violations) {
        this.snapshot = snapshot;
        this.clock = snapshot.shop().clock();
        this.violations = violations;
    }

    void check(List<CheckedRow> rows) {
        Map<String, String> families = new HashMap<>(snapshot.initialFamilies());
        Map<String, Assignment> latest = new HashMap<>();
        for (CheckedRow checked : rows) {
            Assignment row = checked.row();
            String previousFamily =
                    families.put(row.machine(), checked.operation().family());
            Assignment before = latest.get(row.machine());
            if (before == null || row.end() >= before.end()) {
                latest.put(row.machine(), row);
            }
            if (checked.begun()) {
                continue;
            }
            if (before != null && row.setupStart() < before.end()) {
                violations.add(row.task() + " overlaps " + before.task() + " on " + row.machine());
            }
            if (row.setupStart() > row.start() || row.start() > row.end()) {
                violations.add(row.task() + " has its times out of order");
            } else if (row.end() > Limits.HORIZON) {
                violations.add(
                        row.task() + " ends beyond the horizon, whose limit is " + Limits.HORIZON_YEARS + " years");
            } else {
                checkTimes(checked, previousFamily == null ? "" : previousFamily);
            }
        }
    }

    private void checkTimes(CheckedRow checked, String previousFamily) {
        Assignment row = checked.row();
        Availability open = snapshot.availability(row.machine());
        Mode mode = checked.operation().mode(row.machine()).orElseThrow();
        if (row.share() > 0) {
            compare(
                    row,
                    "set-up",
                    open.working(row.setupStart(), row.start()),
                    snapshot.shop().setup(previousFamily, checked.operation(), mode),
                    0);
            if (open.nextOpen(row.setupStart()) > row.setupStart() || open.nextOpen(row.start()) > row.start()) {
                violations.add(row.task() + " begins while " + row.machine() + " is closed");
            }
        }
        boolean rounded = row.share() != 1 || mode.unitTime() + mode.unitPrep() > 0;
        long needed = checked.operation().processing(mode, checked.quantity(), row.share());
        compare(row, "processing", open.working(row.start(), row.end()), needed, rounded ? ROUNDING : 0);
    }

    private void compare(Assignment row, String what, long got, long needed, long slack) {
        if (Math.abs(got - needed) > slack) {
            violations.add(row.task() + " gets " + clock.describeDuration((double) got) + " of " + what + " on "
                    + row.machine() + ", but needs " + clock.describeDuration((double) needed));
        }
    }
}
