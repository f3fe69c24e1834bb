package dev.replan.rules;

import dev.replan.api.rule.Candidate;
import dev.replan.api.rule.PriorityRule;
import dev.replan.model.problem.Option;
import dev.replan.model.problem.Task;
import dev.replan.model.shop.Order;

/** A task in the queue of one of its machines. */
final class Waiting implements Candidate, Comparable<Waiting> {
    // Copied from the task, to spare a long queue a cache miss at each choice.
    final int index;
    final int family;

    private final Task task;
    private final Order order;
    private final Option option;
    private final long since;
    private final long remainingWork;
    private final double meanProcessing;
    private long now;
    private long changeover;
    private double priority;

    Waiting(Task task, Order order, Option option, long since, Workload workload) {
        this.task = task;
        index = task.index();
        family = task.family();
        this.order = order;
        this.option = option;
        this.since = since;
        remainingWork = workload.remaining(task);
        meanProcessing = workload.mean();
    }

    /** Asks the rule anew. It must not be in a sorted collection meanwhile. */
    void rate(PriorityRule rule, long instant, long changeoverTime) {
        now = instant;
        changeover = changeoverTime;
        double answer = rule.priority(this);
        priority = Double.isNaN(answer) ? Double.NEGATIVE_INFINITY : answer;
    }

    /** The more pressing comes first. */
    @Override
    public int compareTo(Waiting other) {
        int result = Double.compare(other.priority, priority);
        return result == 0 ? Integer.compare(index, other.index) : result;
    }

    @Override
    public Task task() {
        return task;
    }

    @Override
    public Order order() {
        return order;
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public long waitingSince() {
        return since;
    }

    @Override
    public long processing() {
        return option.processing();
    }

    @Override
    public long setup() {
        return option.fixture() + changeover;
    }

    @Override
    public long remainingWork() {
        return remainingWork;
    }

    @Override
    public double meanProcessing() {
        return meanProcessing;
    }
}
