package dev.replan.api.monitor;

import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.TaskKey;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The state model of Su et al. (2026), section 2.3, at one instant. It never changes. */
@ProviderType
public interface FloorState {
    /** The instant that it describes. */
    long now();

    /** Equipment occupancy, in the order in which the shop lists its machines. */
    List<Occupancy> machines();

    /** The processing pool: the rows that hold a machine, in set-up too. */
    List<Assignment> processing();

    /** The waiting pool: work that has not begun, is released, and waits for no other operation. */
    List<TaskKey> waiting();

    /** The unfinished-work pool: operations that were cut and have not resumed. */
    List<Remainder> unfinished();

    /** The machines' processing time so far over their open time, from 0 to 1. Retired time is left out. */
    double utilisation();

    /** The makespan and lateness of the plan in force. */
    Figures figures();

    /** The ids of the orders that the plan in force ends after their due date. */
    List<String> lateOrders();

    /** The latest reports that did not fit the record, oldest first. */
    List<Flag> flags();

    /** The latest differences that a {@code system.snapshot} found, oldest first. */
    List<Flag> drift();

    /** What has been learned of processing times, by family and machine. */
    List<Correction> corrections();

    /** Whether plans are made with the corrections. */
    boolean correctionsApplied();
}
