package dev.replan.igsa;

import dev.replan.api.strategy.Parameter;
import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import dev.replan.igsa.kernel.Settings;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Timetable;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The tuned improved genetic simulated annealing. An iteration is one move of a search, on each thread. */
@Component(property = "name=" + IgsaStrategy.NAME)
public final class IgsaStrategy implements Strategy {
    static final String NAME = "igsa";

    /** Each thread holds graphs of its own, so a huge shop gets fewer threads than a large machine has cores. */
    private static final int TASKS_IN_ALL_THREADS = 800_000;

    private static final Parameter POPULATION =
            Parameter.flag("population", Settings.DEFAULT.population(), "Keep several plans and recombine them");
    private static final Parameter ANNEALING =
            Parameter.flag("annealing", Settings.DEFAULT.annealing(), "Accept worse plans by the Metropolis rule");
    private static final Parameter TABU =
            Parameter.flag("tabu", Settings.DEFAULT.tabu(), "Forbid undoing recent moves");
    private static final Parameter ADAPTIVE =
            Parameter.flag("adaptive", Settings.DEFAULT.adaptive(), "Choose operators by their recent success");
    private static final Parameter VERIFY = Parameter.flag(
            "verify", Settings.DEFAULT.verify(), "Recompute every incremental value after each move; very slow");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(POPULATION, ANNEALING, TABU, ADAPTIVE, VERIFY);
    }

    @Override
    public void solve(Request request, Progress progress) {
        Plan start = request.warmStart().or(request::reference).orElseGet(() -> anyPlan(request.problem()));
        progress.offer(start);
        if (!request.problem().tasks().isEmpty() && !request.budget().isSpent(0)) {
            new Run(withinMemory(request), progress).improve(start);
        }
    }

    private static Request withinMemory(Request request) {
        int affordable =
                Math.max(2, TASKS_IN_ALL_THREADS / request.problem().tasks().size());
        return request.toBuilder()
                .threads(Math.min(request.threads(), affordable))
                .build();
    }

    private static Plan anyPlan(Problem problem) {
        Timetable timetable = new Timetable(problem);
        problem.tasks().forEach(task -> timetable.place(timetable.bestFit(task, 0)));
        return problem.time(timetable.sequences());
    }
}
