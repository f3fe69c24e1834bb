package dev.replan.model.event;

/** What a machine is doing. */
public enum MachineState {
    IDLE,
    PROCESSING,
    FAILED
}
