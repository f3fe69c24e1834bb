package dev.replan.cpsat;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import dev.replan.api.strategy.Request;
import dev.replan.model.objective.Weights;
import dev.replan.model.problem.Job;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Task;
import dev.replan.model.shop.Availability;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The ranks of the objective as sums over a model's variables. Times are in ticks. */
final class Goals {
    private final HintedModel model;
    private final Grid grid;
    private final Request request;
    private final Problem problem;
    private final Function<Availability, Clock> clocks;
    private final List<TaskVariables> tasks;

    Goals(
            HintedModel model,
            Grid grid,
            Request request,
            Function<Availability, Clock> clocks,
            List<TaskVariables> tasks) {
        this.model = model;
        this.grid = grid;
        this.request = request;
        this.clocks = clocks;
        this.tasks = tasks;
        problem = request.problem();
    }

    Sum of(Rank rank, Sum changeoverCost) {
        return switch (rank) {
            case URGENT_LATENESS -> lateness(true);
            case TARDINESS -> lateness(false);
            case BLEND -> blend(changeoverCost);
            case MAKESPAN -> new Sum().add(makespan(), 1, grid.horizon());
            case MACHINE_CHANGES -> machineChanges();
            case START_SHIFT -> startShift();
        };
    }

    private Sum lateness(boolean urgent) {
        Sum sum = new Sum();
        for (Job job : problem.jobs()) {
            if (job.order().urgent() == urgent && job.order().lateFrom().isPresent()) {
                long due = grid.ticks(job.order().lateFrom().getAsLong());
                List<LinearArgument> overruns = new ArrayList<>();
                overruns.add(LinearExpr.constant(Math.max(0, grid.ticks(job.fixedUntil()) - due)));
                ends(job.tasks()).forEach(end -> overruns.add(LinearExpr.affine(end, 1, -due)));
                long most = Math.max(0, grid.horizon() - due);
                sum.add(atLeast(overruns, most), job.order().weight(), most);
            }
        }
        return sum;
    }

    private IntVar makespan() {
        List<LinearArgument> ends = new ArrayList<>(ends(problem.tasks()));
        ends.add(LinearExpr.constant(grid.ticks(problem.settled().makespan())));
        return atLeast(ends, grid.horizon());
    }

    private Sum blend(Sum changeoverCost) {
        Weights factors = request.objective().factors();
        return new Sum()
                .add(lateness(false), factors.tardiness() * grid.tick())
                .add(new IdleShare(model, grid, problem, clocks).of(tasks, makespan()), factors.utilisation())
                .add(changeoverCost, factors.changeoverCost());
    }

    private Sum machineChanges() {
        Sum sum = new Sum();
        for (Task task : problem.tasks()) {
            task.planned()
                    .ifPresent(row -> tasks.get(task.index()).alternatives().stream()
                            .filter(each -> each.option().machine() != problem.machineIndex(row.machine()))
                            .forEach(each -> sum.add(each.chosen(), 1, 1)));
        }
        return sum;
    }

    private Sum startShift() {
        Sum sum = new Sum();
        for (Task task : problem.tasks()) {
            task.planned().ifPresent(row -> {
                LinearExpr start = tasks.get(task.index()).span().plantStart();
                long planned = grid.ticks(row.start());
                long most = Math.max(planned, grid.horizon());
                List<LinearArgument> shifts =
                        List.of(LinearExpr.affine(start, 1, -planned), LinearExpr.affine(start, -1, planned));
                sum.add(atLeast(shifts, most), 1, most);
            });
        }
        return sum;
    }

    /** The ends, in plant time, of those tasks that no other waits for. */
    private List<LinearExpr> ends(List<Task> among) {
        return among.stream()
                .filter(task -> problem.successors(task.index()).isEmpty())
                .map(task -> tasks.get(task.index()).span().plantEnd())
                .toList();
    }

    /** A variable that minimising presses down on the greatest of some values. */
    private IntVar atLeast(List<LinearArgument> values, long most) {
        IntVar greatest =
                model.integer(0, most, values.stream().mapToLong(model::hinted).reduce(0, Math::max));
        values.forEach(value -> model.program().addGreaterOrEqual(greatest, value));
        return greatest;
    }
}
