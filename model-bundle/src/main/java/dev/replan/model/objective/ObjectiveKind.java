package dev.replan.model.objective;

/** What a plan is judged by. Each ends with the least change from the plan in force. */
public enum ObjectiveKind {
    /** In strict rank: urgent lateness, tardiness, makespan. */
    DEFAULT,
    /** The makespan alone. */
    MAKESPAN,
    /** Urgent lateness, then a blend of tardiness, idle time and changeover cost. */
    WEIGHTED
}
