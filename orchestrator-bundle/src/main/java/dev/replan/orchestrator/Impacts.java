package dev.replan.orchestrator;

import dev.replan.api.schedule.ImpactMeasure;
import dev.replan.api.schedule.Policy;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** Measures a disturbance with the policy's measure. The built-in σ stands in for a vendor's that fails. */
record Impacts(Catalog<ImpactMeasure> measures) {
    private static final Duration PATIENCE = Duration.ofMillis(500);

    ImpactMeasure.Impact measure(Snapshot snapshot, Plan shifted, Policy policy, List<String> notices) {
        Installed<ImpactMeasure> measure = measures.find(policy.impact()).orElse(null);
        AtomicReference<ImpactMeasure.Impact> result =
                new AtomicReference<>(new ImpactMeasure.Impact(1, Optional.empty()));
        Optional<String> trouble = measure == null
                ? Optional.of(policy.impact() + " is not installed")
                : measure.health()
                        .refusal()
                        .or(() -> ask(
                                measure,
                                () -> result.set(valid(measure.service().measure(snapshot, shifted)))));
        if (trouble.isEmpty()) {
            return Objects.requireNonNull(result.get());
        }
        if (measure != null || !policy.impact().equals(ImpactMeasure.DEFAULT_NAME)) {
            notices.add("the impact measure " + trouble.get() + ", so the built-in σ is used");
        }
        return new Sigma().measure(snapshot, shifted);
    }

    private static Optional<String> ask(Installed<ImpactMeasure> measure, Runnable body) {
        Call call = Call.start(measure.name(), body);
        Optional<String> failure = call.await(PATIENCE) ? call.failure() : Optional.of("did not answer in time");
        failure.ifPresentOrElse(measure.health()::failed, measure.health()::succeeded);
        return failure.map(how -> measure.name() + " " + how);
    }

    private static ImpactMeasure.Impact valid(ImpactMeasure.Impact impact) {
        Objects.requireNonNull(impact.hardestHit(), "hardestHit is null");
        if (!Double.isFinite(impact.sigma())) {
            throw new IllegalArgumentException("σ is " + impact.sigma());
        }
        return impact;
    }
}
