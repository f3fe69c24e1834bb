package dev.replan.cpsat;

import dev.replan.model.objective.Bound;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.problem.Job;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Task;
import dev.replan.model.shop.Order;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The ranks of the objectives. Each is minimised in a model of its own, with those above it held. */
enum Rank {
    URGENT_LATENESS,
    TARDINESS,
    BLEND,
    MAKESPAN,
    MACHINE_CHANGES,
    START_SHIFT;

    /** An objective's ranks, the most important first, without those that no answer to the problem changes. */
    static List<Rank> of(Problem problem, ObjectiveKind objective) {
        List<Rank> all = switch (objective) {
            case DEFAULT -> List.of(URGENT_LATENESS, TARDINESS, MAKESPAN, MACHINE_CHANGES, START_SHIFT);
            case MAKESPAN -> List.of(MAKESPAN, MACHINE_CHANGES, START_SHIFT);
            case WEIGHTED -> List.of(URGENT_LATENESS, BLEND, MACHINE_CHANGES, START_SHIFT);
        };
        return all.stream().filter(rank -> rank.variesIn(problem)).toList();
    }

    /** The figure that a bound on this rank is reported on. */
    Optional<Bound.Figure> figure() {
        return switch (this) {
            case URGENT_LATENESS -> Optional.of(Bound.Figure.URGENT_LATENESS);
            case TARDINESS -> Optional.of(Bound.Figure.TARDINESS);
            case MAKESPAN -> Optional.of(Bound.Figure.MAKESPAN);
            case BLEND, MACHINE_CHANGES, START_SHIFT -> Optional.empty();
        };
    }

    private boolean variesIn(Problem problem) {
        Stream<Order> orders = problem.jobs().stream().map(Job::order);
        Stream<Task> planned =
                problem.tasks().stream().filter(task -> task.planned().isPresent());
        return switch (this) {
            case URGENT_LATENESS -> orders.anyMatch(Order::urgent);
            case TARDINESS ->
                orders.anyMatch(order -> !order.urgent() && order.due().isPresent());
            case BLEND, MAKESPAN -> !problem.tasks().isEmpty();
            case MACHINE_CHANGES -> planned.anyMatch(task -> task.options().size() > 1);
            case START_SHIFT -> planned.anyMatch(task -> task.pinnedStart().isEmpty());
        };
    }
}
