package dev.replan.model.shop;

/** How the state of the floor is known. */
public enum ProgressMode {
    /** The floor follows the plan, except where an event says otherwise. */
    ASSUMED,
    /** Nothing begins, ends or is repaired until it is reported. */
    REPORTED
}
