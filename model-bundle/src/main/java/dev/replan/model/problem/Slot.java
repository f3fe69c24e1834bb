package dev.replan.model.problem;

/**
 * Where a task could go in a {@link Timetable}. It holds until something else is placed on that machine.
 *
 * @param position how many tasks would be before it on the machine
 * @param setup its seconds of set-up there
 * @param start when its processing would begin
 */
public record Slot(Task task, Option option, int position, long setup, long start, long end) {}
