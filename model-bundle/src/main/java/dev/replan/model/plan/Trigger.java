package dev.replan.model.plan;

/** Something that happened since the plan in force was made, and that calls for a full reschedule. */
public enum Trigger {
    /** The periodic reschedule is due. */
    TICK,
    /** An unfinished order was cancelled. */
    CANCELLATION,
    /** A machine came back before its estimate. */
    EARLY_REPAIR,
    /** A changed order has become urgent, or its new due date is missed by a plan that met the old one. */
    ORDER_CHANGE
}
