package dev.replan.orchestrator;

import dev.replan.api.schedule.Revision;
import dev.replan.model.InputException;
import dev.replan.model.Limits;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.objective.Change;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import java.util.List;

/** What every revision starts from. */
final class Revisions {
    private Revisions() {}

    static Revision.Builder of(Snapshot snapshot, String strategy, Plan plan) {
        return Revision.builder(snapshot.now(), strategy, plan, Figures.of(snapshot, plan))
                .change(Change.of(snapshot, plan));
    }

    /** For a plan with no fallback behind it. */
    static void requireValid(Snapshot snapshot, Plan plan) {
        plan.rows().stream()
                .filter(row -> row.end() > Limits.HORIZON)
                .findFirst()
                .ifPresent(row -> {
                    throw new InputException(
                            "order " + row.task().order(),
                            row.task() + " would end on " + row.machine() + " beyond the horizon, whose limit is "
                                    + Limits.HORIZON_YEARS
                                    + " years; check its times and their unit, and the machine's calendar");
                });
        List<String> violations = PlanChecker.check(snapshot, plan);
        if (!violations.isEmpty()) {
            throw new IllegalStateException("right-shift made an invalid plan: " + violations.get(0));
        }
    }
}
