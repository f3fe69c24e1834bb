package dev.replan.orchestrator;

import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Decision;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.RightShift;
import dev.replan.api.strategy.Strategy;
import dev.replan.model.objective.Objective;
import dev.replan.model.objective.Score;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.problem.Problem;
import java.util.Locale;
import java.util.Optional;

/** The full reschedule: its plan replaces the right-shift plan only if it is valid and better by the least gain. */
record Reschedule(Catalog<Strategy> strategies, RightShift rightShift, Shadows shadows) {
    /** Timing, checking and scoring an answer takes about so many times as long as right-shift did. */
    private static final double FINISHING = 2.5;

    Revision run(Decision decision, Control control) {
        Revision shifted = decision.shifted();
        Stopwatch watch = new Stopwatch(shifted.millis());
        Policy policy = decision.policy();
        String strategy = decision.reschedule().orElse(policy.strategy());
        Question question = question(decision);
        Answer answer = decision.reschedule().isPresent()
                ? Search.ask(
                        strategies,
                        strategy,
                        question,
                        question.budget(watch, FINISHING * shifted.millis()),
                        control,
                        watch)
                : new Answer(Optional.empty(), Optional.empty(), 0, Optional.empty());
        Plan best = best(question, answer);
        Score score = question.score(best);
        Score toBeat = question.score(shifted.plan());
        boolean better = score.betterThan(toBeat);
        Revision.Builder revision;
        if (better && score.gainOver(toBeat) >= policy.leastGain()) {
            revision = Revisions.of(decision.snapshot(), strategy, best)
                    .sigma(shifted.sigma())
                    .reason(shifted.reason());
        } else {
            String why = better
                    ? String.format(
                            Locale.ROOT,
                            "%s gains %.2f%%, less than the least gain of %.2f%%",
                            strategy,
                            100 * score.gainOver(toBeat),
                            100 * policy.leastGain())
                    : answer.trouble().orElse(strategy + " found nothing better");
            revision = shifted.toBuilder().reason(shifted.reason() + "; " + why + ", so right-shift stands");
        }
        if (decision.reschedule().isPresent() && !control.stop().getAsBoolean()) {
            policy.shadow()
                    .ifPresent(candidate -> shadows.compare(control.shop(), candidate, strategy, question, score));
        }
        return answer.report(revision, shifted.notices()).millis(watch.millis()).build();
    }

    /** The better of a strategy's plan and the warm start. */
    static Plan best(Question question, Answer answer) {
        Plan warmStart = question.reference().orElseThrow();
        return answer.plan()
                .map(question::retimed)
                .filter(plan -> question.score(plan).betterThan(question.score(warmStart)))
                .orElse(warmStart);
    }

    private Question question(Decision decision) {
        Snapshot snapshot = decision.snapshot();
        Policy policy = decision.policy();
        Plan shifted = decision.shifted().plan();
        long frozenUntil = snapshot.now() + policy.frozen().toSeconds();
        Objective objective = Objective.of(policy.objective(), policy.weights()).scaledBy(snapshot, shifted);
        Question plain = new Question(
                Problem.around(snapshot, shifted, frozenUntil), policy, objective, Optional.of(shifted), true);
        return decision.headStart()
                .map(earlier -> rightShift
                        .shift(snapshot.toBuilder().plan(earlier).build())
                        .plan())
                .filter(carried ->
                        Question.firstViolation(plain.problem(), carried).isEmpty()
                                && plain.score(carried).betterThan(plain.score(shifted)))
                .map(carried -> new Question(
                        Problem.around(snapshot, carried, frozenUntil), policy, objective, Optional.of(carried), true))
                .orElse(plain);
    }
}
