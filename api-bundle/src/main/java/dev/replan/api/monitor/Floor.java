package dev.replan.api.monitor;

import dev.replan.model.event.Event;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Shop;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The state of one shop's floor. It has one writer. */
@ProviderType
public interface Floor {
    /** The latest instant that an event or {@link #advanceTo} has brought. */
    long now();

    /**
     * Folds events in by their instants, all or nothing, and moves now to the latest of them. An id that is repeated
     * within the list is passed over. The floor remembers no ids, so the caller leaves out those of earlier lists.
     *
     * <p>Several lists may come before the next plan. Assumed progress then begins only those rows of the plan in force
     * that can still run as they were planned.
     *
     * @throws InputException when one is refused; nothing has changed then
     */
    void apply(List<Event> events);

    /** Lets time pass with no event. An instant before now changes nothing. */
    void advanceTo(long instant);

    /**
     * Makes a valid answer to the latest snapshot the plan in force. It takes over the plan's cuts, drops the pins that
     * the plan does not honour, and clears the triggers. What has happened since the snapshot stays as it is.
     */
    void adopt(Plan plan);

    /** Forgets the orders that were finished or cancelled before this instant, and the failures that had ended. */
    void retire(long endedBefore);

    /** Says whether snapshots carry the learned times. They are learned in either case. Off at first. */
    void applyCorrections(boolean on);

    /** The shop with its orders as they were given, without learned corrections. */
    Shop shop();

    /** What the next plan has to answer. */
    Snapshot snapshot();

    /** What the machines and the work are doing now. */
    FloorState state();

    /** The whole state, for {@link Monitor#restore}. Its size follows the orders that are not retired. */
    byte[] checkpoint();

    /** A floor with the same state that changes on its own. It shares all rows with this one, so it is cheap. */
    Floor copy();
}
