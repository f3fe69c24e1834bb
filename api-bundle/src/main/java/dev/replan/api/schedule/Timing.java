package dev.replan.api.schedule;

/** How a full plan's machine sequences are placed in time. No order ends later than its due date because of it. */
public enum Timing {
    /** As early as possible, except that work with slack keeps the start it had. */
    FORWARD,
    /** Just in time: as late as due dates, or for orders without one the makespan, allow. Urgent orders go forward. */
    BACKWARD,
    /** Backward, except for orders that are under way, have a priority above 0 or have no due date. */
    HYBRID
}
