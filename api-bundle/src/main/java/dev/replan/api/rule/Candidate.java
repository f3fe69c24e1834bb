package dev.replan.api.rule;

import dev.replan.model.problem.Task;
import dev.replan.model.shop.Order;
import org.osgi.annotation.versioning.ProviderType;

/** A task that waits for a free machine. Times are seconds. It is valid only during the call that it is passed to. */
@ProviderType
public interface Candidate {
    Task task();

    Order order();

    /** The instant at which the machine chooses. */
    long now();

    /** When the task's part became ready. */
    long waitingSince();

    /** The task's processing time on this machine. */
    long processing();

    /** The fixture and changeover that the task needs on this machine. */
    long setup();

    /** The processing time of the longest chain from this task to its order's end, each task on its fastest machine. */
    long remainingWork();

    /** The mean processing time of the shop's tasks; at least 1. */
    double meanProcessing();
}
