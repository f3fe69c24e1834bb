package dev.replan.orchestrator;

import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.RightShift;
import dev.replan.api.strategy.Budget;
import dev.replan.api.strategy.Strategy;
import dev.replan.model.objective.Objective;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.problem.Problem;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Plans from nothing. A dispatch rule goes first: its plan scales the objective, and stands if the strategy has none. */
record FirstPlan(Catalog<Strategy> strategies, RightShift rightShift) {
    private static final String RULE = "rule:atcs";

    /** There has to be a plan, so the rule is not held to the policy's budget. */
    private static final Duration RULE_TIME = Duration.ofMinutes(1);

    Revision make(Snapshot snapshot, Policy policy, Control control) {
        Stopwatch watch = new Stopwatch(0);
        Problem problem = Problem.of(snapshot);
        Objective unscaled = Objective.of(policy.objective(), policy.weights());
        Control unstoppable = control.toBuilder().stop(() -> false).build();
        Question bare = new Question(problem, policy, unscaled, Optional.empty(), false);
        Answer ruled = Search.ask(strategies, RULE, bare, Budget.ofTime(RULE_TIME), unstoppable, watch);
        Plan reference = ruled.plan().orElseGet(() -> lastResort(snapshot));
        String fallback = ruled.plan().isPresent() ? RULE : RightShift.NAME;

        Question question =
                new Question(problem, policy, unscaled.scaledBy(snapshot, reference), Optional.of(reference), false);
        Answer answer = policy.strategy().equals(RULE)
                ? ruled
                : Search.ask(
                        strategies,
                        policy.strategy(),
                        question,
                        question.budget(watch, watch.millis() / 3),
                        control,
                        watch);
        boolean answered = answer.plan().isPresent();
        String reason = answered
                ? "planned from nothing"
                : "planned from nothing; " + answer.trouble().orElse(policy.strategy() + " offered no plan") + ", so "
                        + fallback + " stands in";
        Revision.Builder revision = Revisions.of(
                snapshot,
                answered ? policy.strategy() : fallback,
                question.retimed(answer.plan().orElse(reference)));
        return answer.report(revision, List.of())
                .reason(reason)
                .millis(watch.millis())
                .build();
    }

    private Plan lastResort(Snapshot snapshot) {
        Plan plan = rightShift.shift(snapshot).plan();
        Revisions.requireValid(snapshot, plan);
        return plan;
    }
}
