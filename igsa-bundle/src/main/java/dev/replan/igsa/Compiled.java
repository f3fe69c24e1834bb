package dev.replan.igsa;

import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.InstanceCompiler;
import dev.replan.igsa.kernel.Solution;
import dev.replan.igsa.lateness.Ranking;
import dev.replan.model.objective.Objective;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Problem;

/** A problem in the form that the searches work on, with a plan for it. */
record Compiled(Problem problem, Instance instance, Ranking ranking, Solution solution) {
    static Compiled of(Problem problem, Objective objective, Plan plan) {
        long makespan = plan.rows().stream().mapToLong(Assignment::end).max().orElse(0);
        Instance instance = InstanceCompiler.compile(problem, objective.kind() != ObjectiveKind.MAKESPAN, makespan);
        Ranking ranking = new Ranking(
                instance, objective.kind() == ObjectiveKind.WEIGHTED ? new WeightedBlend(problem, objective) : null);
        return new Compiled(problem, instance, ranking, ranking.rate(problem.sequencesOf(plan)));
    }

    Compiled with(Solution other) {
        return new Compiled(problem, instance, ranking, other);
    }
}
