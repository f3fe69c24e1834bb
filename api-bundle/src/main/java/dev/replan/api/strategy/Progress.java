package dev.replan.api.strategy;

import dev.replan.model.objective.Bound;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** Where a strategy answers. Any thread may call it, and calls are cheap: offers are timed and checked later. */
@ProviderType
public interface Progress {
    /** Offers a whole plan that is better than those offered before. */
    void offer(Plan plan);

    /**
     * Offers a better answer as machine sequences, for {@link Problem#time}. The arrays are copied.
     *
     * @param problem the request's problem, or one made from it by {@link Problem#withLots}
     */
    void offer(Problem problem, int[][] sequences);

    /** Reports how good a plan can be at best. It replaces the bound reported before. */
    void bound(Bound bound);

    /** Adds to the number of moves or plans that the search has evaluated. */
    void searched(long moves);
}
