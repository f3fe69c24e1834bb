package dev.replan.api.schedule;

import dev.replan.model.InputException;
import dev.replan.model.event.Event;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Shop;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Makes decisions. Every plan that it returns has passed the checker, whatever the strategies do. It keeps no state of
 * a floor, and any thread may call it.
 */
@ProviderType
public interface Scheduler {
    /**
     * Plans from nothing, with the policy's strategy or, failing that, a dispatch rule.
     *
     * @throws InputException when the work does not fit within the horizon
     */
    Revision first(Snapshot snapshot, Policy policy, Control control);

    /**
     * Takes a plan made elsewhere as the first.
     *
     * @throws InputException listing its violations
     */
    Revision given(Snapshot snapshot, Plan plan);

    /**
     * Shifts the plan in force right, measures σ, and says whether a full reschedule is due. It does not search.
     *
     * @throws InputException when the work does not fit within the horizon
     */
    Decision shift(Snapshot snapshot, Policy policy);

    /**
     * Runs the full reschedule that a decision calls for, and returns within its budget. The result has the very plan
     * of {@link Decision#shifted()} when none is called for or none is better.
     */
    Revision improve(Decision decision, Control control);

    /**
     * Starts from a plan, or from nothing, and answers the events of each distinct instant in turn.
     *
     * @param steps hears of each revision as it is made, the starting plan first
     * @throws InputException when the plan, the policy or an event is refused
     */
    void replay(
            Shop shop, Optional<Plan> start, List<Event> events, Policy policy, Control control, Consumer<Step> steps);

    /**
     * Checks that a policy's strategies, parameters and impact measure are installed and valid.
     *
     * @throws InputException naming each setting that is not
     */
    void validate(Policy policy);

    /** The strategies that serve, by name. */
    List<StrategyInfo> strategies();

    /**
     * Lets a suspended strategy be asked again.
     *
     * @throws InputException when none has that name
     */
    void resume(String strategy);

    /** A shop's shadow results since this scheduler started. */
    List<ShadowRecord> shadowRecords(String shop);
}
