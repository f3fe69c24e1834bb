package dev.replan.model.problem;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.TaskKey;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** One operation of one lot, or its remainder, that is still to be placed. */
public final class Task {
    private final int index;
    private final int job;
    private final Work work;
    private final int family;
    private final long release;
    private final List<Integer> predecessors;
    private final List<Option> options;

    /** What is to be done, and what the planner and the plan in force say of it. */
    record Work(
            TaskKey key,
            OptionalDouble quantity,
            double share,
            OptionalLong pinnedStart,
            Optional<Assignment> planned) {}

    Task(int index, int job, Work work, int family, long release, List<Integer> predecessors, List<Option> options) {
        this.index = index;
        this.job = job;
        this.work = work;
        this.family = family;
        this.release = release;
        this.predecessors = List.copyOf(predecessors);
        this.options = List.copyOf(options);
    }

    /** Its place in {@link Problem#tasks()}, which is above that of every task it waits for. */
    public int index() {
        return index;
    }

    /** Its order's place in {@link Problem#jobs()}. */
    public int job() {
        return job;
    }

    public TaskKey key() {
        return work.key();
    }

    /** The index of its family; 0 for every family that no changeover names. */
    public int family() {
        return family;
    }

    /** The earliest start of processing that now, its order's release and fixed work allow. */
    public long release() {
        return release;
    }

    /** The indexes of the tasks that it waits for. */
    public List<Integer> predecessors() {
        return predecessors;
    }

    /** Where it can run, never nowhere. Failures with no estimate and a pin to a machine are already applied. */
    public List<Option> options() {
        return options;
    }

    public Optional<Option> option(int machine) {
        for (Option option : options) {
            if (option.machine() == machine) {
                return Optional.of(option);
            }
        }
        return Optional.empty();
    }

    /** The instant at which its processing must begin, when it is pinned to one. */
    public OptionalLong pinnedStart() {
        return work.pinnedStart();
    }

    /** Its row in the plan in force, from which change is measured. */
    public Optional<Assignment> planned() {
        return work.planned();
    }

    /** The share of the operation that is left to do. */
    public double share() {
        return work.share();
    }

    Assignment row(String machine, long setupStart, long start, long end) {
        Assignment.Builder row = Assignment.builder(key(), machine)
                .setupStart(setupStart)
                .start(start)
                .end(end)
                .share(share());
        work.quantity().ifPresent(row::quantity);
        return row.build();
    }

    @Override
    public String toString() {
        return key().toString();
    }
}
