package dev.replan.api.schedule;

import dev.replan.model.plan.Pin;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The immediate answer to a snapshot, and whether a full reschedule should follow. */
public final class Decision {
    private final Snapshot snapshot;
    private final Policy policy;
    private final Revision shifted;
    private final @Nullable String reschedule;
    private final Map<Pin, String> brokenPins;
    private final @Nullable Plan headStart;

    private Decision(Builder builder) {
        snapshot = builder.snapshot;
        policy = builder.policy;
        shifted = builder.shifted;
        reschedule = builder.reschedule;
        brokenPins = builder.brokenPins;
        headStart = builder.headStart;
    }

    public static Builder builder(Snapshot snapshot, Policy policy, Revision shifted) {
        return new Builder(snapshot, policy, shifted);
    }

    /** A builder that starts from this value. */
    public Builder toBuilder() {
        Builder builder = new Builder(snapshot, policy, shifted);
        builder.reschedule = reschedule;
        builder.brokenPins = brokenPins;
        builder.headStart = headStart;
        return builder;
    }

    /** The snapshot, with the cuts that right-shift made and without the pins that it had to lift. */
    public Snapshot snapshot() {
        return snapshot;
    }

    /** The policy that it was made under. */
    public Policy policy() {
        return policy;
    }

    /** The right-shift revision, ready to publish. */
    public Revision shifted() {
        return shifted;
    }

    /** The strategy that is to make a full plan; empty when right-shift stands. */
    public Optional<String> reschedule() {
        return Optional.ofNullable(reschedule);
    }

    /** The pins that cannot be kept, each with a message that names the parties. */
    public Map<Pin, String> brokenPins() {
        return brokenPins;
    }

    /** A plan found for an earlier snapshot. It is right-shifted onto this one, and used if it is better. */
    public Optional<Plan> headStart() {
        return Optional.ofNullable(headStart);
    }

    /** Builds a {@link Decision}, whose accessors give each field's meaning and default. */
    public static final class Builder {
        private final Snapshot snapshot;
        private final Policy policy;
        private final Revision shifted;
        private @Nullable String reschedule;
        private Map<Pin, String> brokenPins = Map.of();
        private @Nullable Plan headStart;

        private Builder(Snapshot snapshot, Policy policy, Revision shifted) {
            this.snapshot = snapshot;
            this.policy = policy;
            this.shifted = shifted;
        }

        public Builder reschedule(String reschedule) {
            this.reschedule = reschedule;
            return this;
        }

        public Builder brokenPins(Map<Pin, String> brokenPins) {
            this.brokenPins = Collections.unmodifiableMap(new LinkedHashMap<>(brokenPins));
            return this;
        }

        public Builder headStart(Plan headStart) {
            this.headStart = headStart;
            return this;
        }

        public Decision build() {
            return new Decision(this);
        }
    }
}
