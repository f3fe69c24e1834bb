package dev.replan.api.schedule;

import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Measures a disturbance. Register one as an OSGi service, and name it in a policy's {@code impact}. */
@ConsumerType
public interface ImpactMeasure {
    /** The name of the built-in measure, Eq. 8 of Su et al. (2026), which also stands in for one that fails. */
    String DEFAULT_NAME = "sigma";

    String name();

    /** How hard the plan in force, {@link Snapshot#plan()}, is hit when it has to become the right-shift plan. */
    Impact measure(Snapshot snapshot, Plan shifted);

    /**
     * A measured disturbance.
     *
     * @param sigma what is compared with the threshold; 1 means undisturbed
     * @param hardestHit the id of the order that suffers most, if any does
     */
    record Impact(double sigma, Optional<String> hardestHit) {}
}
