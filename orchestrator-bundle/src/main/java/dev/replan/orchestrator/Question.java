package dev.replan.orchestrator;

import dev.replan.api.schedule.Policy;
import dev.replan.api.strategy.Budget;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.objective.Objective;
import dev.replan.model.objective.Score;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.problem.Problem;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * What the strategies of one decision are asked, whichever of them it is.
 *
 * @param reference the plan that stands if they offer nothing
 * @param warm whether the reference is also the warm start
 */
record Question(Problem problem, Policy policy, Objective objective, Optional<Plan> reference, boolean warm) {
    /** At most this share of a budget is kept back for timing and checking the answer. */
    private static final double MOST_RESERVED = 0.25;
    /** On a smaller shop, a slow first step only shows that the JVM is cold. On a huge one, the last is as slow. */
    private static final int HUGE_TASKS = 20_000;

    private static final double MOST_RESERVED_IF_HUGE = 0.45;

    /** The first thing that is wrong with a plan as the answer to a problem. */
    static Optional<String> firstViolation(Problem problem, Plan plan) {
        Snapshot snapshot = problem.snapshot();
        Optional<String> violation = PlanChecker.check(snapshot, plan).stream().findFirst();
        if (violation.isPresent()
                || problem.fixedRows().size() == snapshot.begun().size()) {
            return violation;
        }
        Set<Assignment> rows = new HashSet<>(plan.rows());
        return problem.fixedRows().stream()
                .filter(row -> !rows.contains(row))
                .findFirst()
                .map(row -> row.task() + " is frozen and was moved");
    }

    /**
     * What is left of the policy's budget for the search.
     *
     * @param millisForAPlan how long it took to make and check one plan, which has to be done again afterwards
     */
    Budget budget(Stopwatch watch, double millisForAPlan) {
        if (policy.iterations().isPresent()) {
            return Budget.ofIterations(policy.iterations().getAsLong());
        }
        double most = problem.tasks().size() > HUGE_TASKS ? MOST_RESERVED_IF_HUGE : MOST_RESERVED;
        long reserved =
                (long) Math.min(millisForAPlan * 1e6, most * policy.time().toNanos());
        return Budget.ofTime(policy.time().minus(watch.elapsed()).minusNanos(reserved));
    }

    /** An upgrade may have changed a strategy's parameters since they were set; those it would refuse are left out. */
    Request.Builder request(Installed<Strategy> strategy, Budget budget) {
        Map<String, String> parameters = new TreeMap<>(policy.parametersOf(strategy.name()));
        parameters
                .entrySet()
                .removeIf(set -> strategy.parameters().stream()
                        .noneMatch(parameter -> parameter.name().equals(set.getKey())
                                && parameter.remedy(set.getValue()).isEmpty()));
        Request.Builder request = Request.builder(problem, budget)
                .objective(objective)
                .seed(policy.seed())
                .parameters(parameters)
                .threads(
                        policy.threads() > 0
                                ? policy.threads()
                                : Runtime.getRuntime().availableProcessors());
        reference.ifPresent(request::reference);
        reference.filter(unused -> warm).ifPresent(request::warmStart);
        return request;
    }

    Score score(Plan plan) {
        return objective.score(problem.snapshot(), plan);
    }

    /** A valid plan, placed in time as the policy asks. */
    Plan retimed(Plan plan) {
        Plan retimed = Retimer.retime(problem, plan, policy.timing());
        return retimed.equals(plan) || firstViolation(problem, retimed).isPresent() ? plan : retimed;
    }
}
