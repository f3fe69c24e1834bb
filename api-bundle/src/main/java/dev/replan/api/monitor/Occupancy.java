package dev.replan.api.monitor;

import dev.replan.model.event.MachineState;
import dev.replan.model.plan.Assignment;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.osgi.annotation.versioning.ProviderType;

/** What one machine is doing, and what waits for it. */
@ProviderType
public interface Occupancy {
    /** The id of the machine. */
    String machine();

    /** Whether it is switched on, as last reported; true until then. */
    boolean on();

    /** Set-up counts as processing. */
    MachineState state();

    /** The row that holds it. Its end is the expected end, and now when that has passed with no report. */
    Optional<Assignment> current();

    /** Whether an urgent order may cut the current row. */
    boolean preemptible();

    /** Seconds of processing that the current row has had; 0 without one. */
    long consumed();

    /** For a failed machine, the estimate of its repair, when there is one. */
    OptionalLong failedUntil();

    /** For a failed machine, the faults that it reported. */
    List<String> faults();

    /** Its rows of the plan in force that have not begun, in running order. */
    List<Assignment> queue();

    /** Its processing time so far over its open time, from 0 to 1. */
    double utilisation();
}
