package dev.replan.rules;

import dev.replan.model.problem.Option;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Task;
import java.util.List;

/** How much work lies behind each task, with every task on its fastest machine. */
final class Workload {
    private final long[] remaining;
    private final double mean;

    Workload(Problem problem) {
        List<Task> tasks = problem.tasks();
        remaining = new long[tasks.size()];
        double total = 0;
        for (int index = tasks.size() - 1; index >= 0; index--) {
            long fastest = Long.MAX_VALUE;
            for (Option option : tasks.get(index).options()) {
                fastest = Math.min(fastest, option.processing());
            }
            total += (double) fastest;
            remaining[index] += fastest;
            for (int earlier : tasks.get(index).predecessors()) {
                remaining[earlier] = Math.max(remaining[earlier], remaining[index]);
            }
        }
        mean = Math.max(1, total / Math.max(1, tasks.size()));
    }

    long remaining(Task task) {
        return remaining[task.index()];
    }

    double mean() {
        return mean;
    }
}
