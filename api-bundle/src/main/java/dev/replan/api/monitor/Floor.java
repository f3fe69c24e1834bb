package dev.replan.api.monitor;

import dev.replan.model.InputException;
import dev.replan.model.event.Event;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The state of one shop's floor. It has one writer. */
@ProviderType
public interface Floor {
    /**
     * Folds events in, all or nothing, and moves now to the latest of them.
     *
     * @throws InputException when one is refused; nothing has changed then
     */
    void apply(List<Event> events);

    /** Makes a valid answer to the latest snapshot the plan in force, and clears the triggers. */
    void adopt(Plan plan);

    Snapshot snapshot();

    /** A floor with the same state that changes on its own. */
    Floor copy();
}
