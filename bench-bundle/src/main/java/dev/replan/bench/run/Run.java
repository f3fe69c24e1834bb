package dev.replan.bench.run;

import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.Scheduler;
import dev.replan.bench.report.Plot;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.objective.Bound;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Snapshot;
import java.util.List;
import java.util.Optional;

/**
 * What one contender achieved on one instance with one seed.
 *
 * @param figure the yardstick's value, in the shop's time unit
 * @param seconds the whole decision by the wall clock, with the check
 * @param descent the figure against seconds, as offers came
 * @param trouble empty, unless the plan is invalid or is not the contender's own
 */
public record Run(
        Instance instance,
        Contender contender,
        int seed,
        Yardstick yardstick,
        double figure,
        Figures figures,
        Optional<Bound> bound,
        double seconds,
        long moves,
        List<Plot.Point> descent,
        String trouble) {

    /** Plans an instance and checks the plan once more. */
    static Run measure(Scheduler scheduler, Instance instance, Contender contender, int seed) {
        Snapshot snapshot = Snapshot.of(instance.shop());
        Policy policy = contender.policy().toBuilder().seed(seed).build();
        Yardstick yardstick = Yardstick.of(snapshot, policy, scheduler);
        Trace trace = new Trace();
        // One failure must not take a strategy out of the remaining runs.
        scheduler.resume(policy.strategy());
        long began = System.nanoTime();
        Revision revision = scheduler.first(
                snapshot, policy, Control.builder().watcher(trace).build());
        double seconds = (System.nanoTime() - began) / 1e9;
        String trouble = PlanChecker.check(snapshot, revision.plan()).stream()
                .findFirst()
                .map(violation -> "the plan is invalid: " + violation)
                .orElse(revision.strategy().equals(policy.strategy()) ? "" : revision.reason());
        return new Run(
                instance,
                contender,
                seed,
                yardstick,
                yardstick.figure().applyAsDouble(revision.plan()),
                revision.figures(),
                revision.bound(),
                seconds,
                revision.searched(),
                trace.descent(yardstick),
                trouble);
    }

    /** The published bounds, when makespans are what is compared. */
    public Optional<KnownBounds.Range> known() {
        return instance.known().filter(range -> yardstick.isMakespan());
    }

    /** The share by which it is above the best known makespan; not a number when none is known. */
    public double gap() {
        return known().map(range -> figure / range.upper() - 1).orElse(Double.NaN);
    }

    /** Whether the strategy's own bound proves its plan optimal. */
    public boolean proved() {
        return bound.filter(proof -> proof.gap(figures) == 0).isPresent();
    }

    public double secondsToBest() {
        return descent.stream()
                .filter(point -> point.y() <= figure)
                .mapToDouble(Plot.Point::x)
                .findFirst()
                .orElse(seconds);
    }

    /** The seconds by which it ran past a budget of time. */
    public double overrun() {
        Policy policy = contender.policy();
        return policy.iterations().isPresent()
                ? 0
                : Math.max(0, seconds - policy.time().toNanos() / 1e9);
    }
}
