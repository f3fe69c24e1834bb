package dev.replan.monitor;

import dev.replan.model.plan.Lots;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Order;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * An order, and the work that has begun on it.
 *
 * @param sequence its place among the orders
 * @param changedAt the instant of the latest change to it
 * @param runs in order of time; never changed
 */
record OrderTrack(Order order, long sequence, long changedAt, OptionalLong cancelledAt, List<Run> runs) {
    static final double NEGLIGIBLE_SHARE = 1e-9;

    static OrderTrack of(Order order, long sequence) {
        return new OrderTrack(order, sequence, Long.MIN_VALUE, OptionalLong.empty(), List.of());
    }

    OrderTrack withRuns(List<Run> others) {
        return new OrderTrack(order, sequence, changedAt, cancelledAt, others);
    }

    OrderTrack changedTo(Order other, long at) {
        return new OrderTrack(other, sequence, at, cancelledAt, runs);
    }

    OrderTrack cancelled(long at) {
        return new OrderTrack(order, sequence, changedAt, OptionalLong.of(at), runs);
    }

    boolean isCancelled() {
        return cancelledAt.isPresent();
    }

    /** The runs of one operation of one lot, in order of time. */
    List<Run> pieces(TaskKey task) {
        return runs.stream().filter(run -> run.task().equals(task)).toList();
    }

    Optional<Run> lastPiece(TaskKey task) {
        return runs.stream().filter(run -> run.task().equals(task)).reduce((first, second) -> second);
    }

    /** The share of an operation that no run has taken up. */
    double shareLeft(TaskKey task) {
        double left = 1;
        for (Run run : runs) {
            left -= run.task().equals(task) ? run.row().share() : 0;
        }
        return left < NEGLIGIBLE_SHARE ? 0 : left;
    }

    boolean isDoneBy(TaskKey task, long instant) {
        return shareLeft(task) == 0 && pieces(task).stream().noneMatch(run -> run.endsAfter(instant));
    }

    List<TaskKey> predecessors(TaskKey task) {
        return order.route().predecessors(order.route().indexOf(task.operation())).stream()
                .map(step -> task.sibling(order.operations().get(step).id()))
                .toList();
    }

    /** The operations that one waits for directly, and that are not done by this instant. */
    List<TaskKey> missingAt(TaskKey task, long instant) {
        return predecessors(task).stream()
                .filter(earlier -> !isDoneBy(earlier, instant))
                .toList();
    }

    /** The quantity of each lot that has begun, by number; empty when the order is not split. */
    Map<Integer, Double> begunLots() {
        return Lots.in(runs.stream().map(Run::row).toList(), List.of()).getOrDefault(order.id(), Map.of());
    }

    /** The quantity of each lot by number: as planned while that still fits, or else as far as they have begun. */
    Map<Integer, Double> lots(Agenda agenda) {
        Map<Integer, Double> planned = agenda.lots(order.id());
        Map<Integer, Double> begun = begunLots();
        boolean begunWhole = begun.isEmpty() && !runs.isEmpty();
        if (!begunWhole && Lots.holdAll(order, planned) && planned.entrySet().containsAll(begun.entrySet())) {
            return planned;
        }
        return begun.isEmpty() ? Lots.even(order, 1) : begun;
    }

    /** Every operation of every lot. */
    Stream<TaskKey> tasks(Agenda agenda) {
        return lots(agenda).keySet().stream()
                .flatMap(lot -> order.operations().stream().map(step -> new TaskKey(order.id(), step.id(), lot)));
    }

    /** Whether the lots hold the whole quantity, and all of their operations pass this test. */
    boolean allTasks(Agenda agenda, Predicate<TaskKey> test) {
        return Lots.holdAll(order, lots(agenda)) && tasks(agenda).allMatch(test);
    }
}
