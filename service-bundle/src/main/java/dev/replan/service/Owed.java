package dev.replan.service;

import dev.replan.api.schedule.Decision;
import dev.replan.api.schedule.Revision;
import java.util.Optional;

/** A full reschedule that has been called for and has not yet run to its end. */
record Owed(String strategy, double sigma, String reason) {
    static Optional<Owed> by(Decision decision) {
        Revision shifted = decision.shifted();
        return decision.reschedule().map(strategy -> new Owed(strategy, shifted.sigma(), shifted.reason()));
    }

    /** Makes a later decision call for this reschedule, for the original reason. */
    Decision.Builder on(Decision later) {
        Revision shifted =
                later.shifted().toBuilder().sigma(sigma).reason(reason).build();
        return Decision.builder(later.snapshot(), later.policy(), shifted)
                .brokenPins(later.brokenPins())
                .reschedule(strategy);
    }
}
