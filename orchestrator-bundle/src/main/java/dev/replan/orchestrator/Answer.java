package dev.replan.orchestrator;

import dev.replan.api.schedule.Revision;
import dev.replan.model.objective.Bound;
import dev.replan.model.plan.Plan;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What came of asking a strategy.
 *
 * @param plan its best valid plan
 * @param trouble why it was not asked, or how it failed, as a sentence that names it
 */
record Answer(Optional<Plan> plan, Optional<Bound> bound, long searched, Optional<String> trouble) {
    static Answer none(String trouble) {
        return new Answer(Optional.empty(), Optional.empty(), 0, Optional.of(trouble));
    }

    /** Adds what the search reported to a revision. */
    Revision.Builder report(Revision.Builder revision, List<String> notices) {
        bound.ifPresent(revision::bound);
        return revision.searched(searched)
                .notices(Stream.concat(notices.stream(), trouble.stream()).toList());
    }
}
