package dev.replan.api.format;

import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;

/**
 * A plan with what is needed to show it.
 *
 * @param label what to call it, such as {@code Right-shift}
 * @param snapshot the floor that the plan answers: its shop, now, begun work, failures, pins and the plan before
 */
public record PlanView(String label, Snapshot snapshot, Plan plan) {
    public Figures figures() {
        return Figures.of(snapshot, plan);
    }
}
