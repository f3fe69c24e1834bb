package dev.replan.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import dev.replan.api.strategy.Request;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Option;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Task;
import dev.replan.model.problem.Timetable;
import dev.replan.model.shop.Availability;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** A problem as a CP-SAT model that minimises one rank, holds those above it, and is hinted with a known plan. */
final class ShopModel {
    /** About what CP-SAT takes to read a variable and its constraints, in its deterministic time or in real time. */
    private static final double LOAD_SECONDS_PER_VARIABLE = 5e-5;

    private final Problem problem;
    private final Rank rank;
    private final HintedModel model;
    private final Grid grid;
    private final List<TaskVariables> tasks = new ArrayList<>();
    private final Map<Availability, Clock> clocks = new HashMap<>();
    private final boolean whole;
    private final boolean knownIsZero;
    private final double scale;

    ShopModel(Request request, Scope scope, List<Rank> ranks, BooleanSupplier stop) {
        problem = request.problem();
        rank = ranks.get(ranks.size() - 1);
        model = new HintedModel(stop);
        grid = new Grid(problem, scope.known(), ranks.contains(Rank.MAKESPAN));
        whole = scope.isWhole();
        addTasks(scope);
        Sum cost = new Sum();
        addMachines(scope, cost, ranks.contains(Rank.BLEND));
        Goals goals = new Goals(model, grid, request, this::clockOf, tasks);
        for (Rank above : ranks.subList(0, ranks.size() - 1)) {
            LinearExpr held = goals.of(above, cost).scaled();
            model.program().addLessOrEqual(held, model.hinted(held));
        }
        Sum goal = goals.of(rank, cost);
        scale = goal.scale();
        LinearExpr objective = goal.scaled();
        knownIsZero = model.hinted(objective) == 0;
        model.program().minimize(objective);
    }

    CpModel program() {
        return model.program();
    }

    /** Whether every plan is in the model, so that its bound is one for the problem. */
    boolean isWhole() {
        return whole;
    }

    /** Whether the known plan leaves nothing to gain in the rank. */
    boolean knownIsZero() {
        return knownIsZero;
    }

    double loadSeconds() {
        return LOAD_SECONDS_PER_VARIABLE * model.program().getBuilder().getVariablesCount();
    }

    /** The rank's figure over the whole plan, in seconds, at a value of the model's objective. */
    double figureAt(double objective) {
        double settled = switch (rank) {
            case URGENT_LATENESS -> problem.settled().urgentLateness();
            case TARDINESS -> problem.settled().tardiness();
            default -> 0;
        };
        return settled + objective / scale * grid.tick();
    }

    /** A solution as a plan, timed by the shop's own rule: as early as can be, unless starts are what is sought. */
    Plan plan(ToLongFunction<LinearArgument> solution) {
        long[] starts = new long[tasks.size()];
        List<Option> options = new ArrayList<>();
        for (TaskVariables task : tasks) {
            Alternative taken = task.alternatives().stream()
                    .filter(each -> task.alternatives().size() == 1 || solution.applyAsLong(each.chosen()) == 1)
                    .findFirst()
                    .orElseThrow();
            starts[options.size()] = taken.clock().startAt(solution.applyAsLong(taken.start()));
            options.add(taken.option());
        }
        Timetable table = new Timetable(problem);
        for (Task task : problem.inOrderOf(Comparator.<Task>comparingLong(each -> starts[each.index()])
                .thenComparingLong(each -> options.get(each.index()).processing()))) {
            long notBefore = rank == Rank.START_SHIFT ? starts[task.index()] : 0;
            table.place(table.atEnd(
                    task, options.get(task.index()), task.pinnedStart().orElse(notBefore)));
        }
        boolean pinsHold = problem.tasks().stream()
                .allMatch(task -> task.pinnedStart().stream()
                        .allMatch(pin ->
                                pin == table.slotOf(task.index()).orElseThrow().start()));
        return pinsHold ? table.toPlan() : problem.time(table.sequences());
    }

    private Clock clockOf(Availability calendar) {
        return clocks.computeIfAbsent(
                calendar,
                open -> new Clock(model, grid, open, problem.snapshot().now()));
    }

    private void addTasks(Scope scope) {
        for (Task task : problem.tasks()) {
            TaskVariables variables = new TaskVariables(model, grid, problem, task, scope, this::clockOf);
            task.predecessors().forEach(earlier -> variables.follow(tasks.get(earlier)));
            tasks.add(variables);
        }
    }

    private void addMachines(Scope scope, Sum cost, boolean costCounts) {
        Map<Integer, List<Alternative>> byMachine = scope.inOrder().stream()
                .flatMap(task -> tasks.get(task.index()).alternatives().stream())
                .collect(Collectors.groupingBy(each -> each.option().machine(), TreeMap::new, Collectors.toList()));
        byMachine
                .values()
                .forEach(alternatives ->
                        new MachineConstraints(model, grid, problem, alternatives, cost).add(costCounts));
    }
}
