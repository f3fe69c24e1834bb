package dev.replan.igsa;

import dev.replan.api.strategy.Budget;
import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.InstanceCompiler;
import dev.replan.igsa.kernel.Search;
import dev.replan.igsa.kernel.Settings;
import dev.replan.igsa.kernel.Solution;
import dev.replan.igsa.kernel.StopRule;
import dev.replan.igsa.kernel.Team;
import dev.replan.igsa.kernel.Timetable;
import dev.replan.igsa.makespan.MakespanSearch;
import dev.replan.model.objective.Bound;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Problem;
import java.util.function.BooleanSupplier;

/** One answer to one request: compiles the problem, chooses the searches for its objective, and runs them. */
record Run(Request request, Progress progress) {
    void improve(Plan start) {
        Problem problem = request.problem();
        long makespan = start.rows().stream().mapToLong(Assignment::end).max().orElse(0);
        Instance instance =
                InstanceCompiler.compile(problem, request.objective().kind() != ObjectiveKind.MAKESPAN, makespan);
        if (request.budget().isSpent(0)) {
            return;
        }
        int[][] sequences = problem.sequencesOf(start);
        Team team = new Team(
                request.threads(),
                request.seed(),
                Settings.of(request.parameters()),
                new Solution(sequences, new Timetable(instance, sequences).score()),
                better -> progress.offer(problem, better.sequences()));
        team.run(searchFor(instance), this::stopRule);
        progress.searched(team.iterations());
    }

    private Search searchFor(Instance instance) {
        return new MakespanSearch(instance, bound -> progress.bound(new Bound(Bound.Figure.MAKESPAN, bound)));
    }

    private StopRule stopRule(BooleanSupplier teamHasFinished) {
        Budget budget = request.budget().stoppedBy(teamHasFinished);
        return budget.iterations().isPresent()
                ? StopRule.afterIterations(budget.iterations().getAsLong(), budget::stopRequested)
                : StopRule.afterNanos(budget.remaining().toNanos(), System::nanoTime, budget::stopRequested);
    }
}
