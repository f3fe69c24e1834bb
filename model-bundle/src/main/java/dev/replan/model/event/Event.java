package dev.replan.model.event;

/** Something that happened on the floor. Later releases may add kinds. */
public sealed interface Event permits OrderEvent, TaskEvent, MachineEvent, SystemEvent, PinEvent {
    /** Its id. A second event with the same id changes nothing. */
    String id();

    /** The instant at which it happened. */
    long at();

    /** Its type as files name it, such as {@code order.arrived}. */
    String type();
}
