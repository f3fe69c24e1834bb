package dev.replan.api.schedule;

/** When a full reschedule runs. */
public enum PolicyMode {
    /** When σ is above the threshold, a due date is lost, or right-shift cannot use what happened. */
    THRESHOLD,
    ALWAYS,
    /** Right-shift alone. */
    NEVER
}
