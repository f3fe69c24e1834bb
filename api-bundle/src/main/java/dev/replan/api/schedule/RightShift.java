package dev.replan.api.schedule;

import dev.replan.model.plan.Pin;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** Mends the plan in force with the least rearrangement. It always has an answer, and is every decision's fallback. */
@ProviderType
public interface RightShift {
    /** The strategy name of right-shift plans. */
    String NAME = "rightshift";

    Result shift(Snapshot snapshot);

    /**
     * A right-shift plan.
     *
     * @param snapshot what the plan answers: the given snapshot with the cuts made, and without the broken pins
     * @param cuts a sentence for each begun row that had to be cut
     * @param brokenPins the pins that cannot be kept, each with a message that names the parties
     */
    record Result(Snapshot snapshot, Plan plan, List<String> cuts, Map<Pin, String> brokenPins) {}
}
