package dev.replan.bench.run;

import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Scheduler;
import dev.replan.model.objective.Figures;
import dev.replan.model.objective.Objective;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Order;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The one figure by which plans for an instance are compared: the highest rank of the objective that can vary. */
public record Yardstick(String name, ToDoubleFunction<Plan> figure) {
    private static final String MAKESPAN = "makespan";

    static Yardstick of(Snapshot snapshot, Policy policy, Scheduler scheduler) {
        List<Order> orders = snapshot.shop().orders();
        double unit = snapshot.shop().clock().unit().seconds();
        boolean latenessCounts = policy.objective() != ObjectiveKind.MAKESPAN;
        if (latenessCounts && orders.stream().anyMatch(Order::urgent)) {
            return new Yardstick(
                    "urgent lateness", plan -> Figures.of(snapshot, plan).urgentLateness() / unit);
        }
        if (policy.objective() == ObjectiveKind.WEIGHTED) {
            Plan ruled = scheduler
                    .first(snapshot, policy.toBuilder().strategy("rule:atcs").build(), Control.NONE)
                    .plan();
            Objective scaled =
                    Objective.of(policy.objective(), policy.weights()).scaledBy(snapshot, ruled);
            return new Yardstick(
                    "weighted blend",
                    plan -> scaled.score(snapshot, plan).goals().get(1));
        }
        if (latenessCounts && orders.stream().anyMatch(order -> order.due().isPresent())) {
            return new Yardstick("tardiness", plan -> Figures.of(snapshot, plan).tardiness() / unit);
        }
        return new Yardstick(MAKESPAN, plan -> Figures.of(snapshot, plan).makespan() / unit);
    }

    boolean isMakespan() {
        return name.equals(MAKESPAN);
    }
}
