package dev.replan.model.problem;

/**
 * A machine on which a task can run now.
 *
 * @param machine its index in {@link Problem#stations()}
 * @param processing seconds of work for the task's quantity and share
 * @param fixture seconds of set-up, before any changeover
 */
public record Option(int machine, long processing, long fixture) {}
