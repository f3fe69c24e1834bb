package dev.replan.bench.study;

import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.Scheduler;
import dev.replan.api.schedule.Step;
import dev.replan.bench.plant.Scenario;
import dev.replan.model.plan.Plan;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** What replays under one policy came to. Lateness is that of the last plan, in the shop's time unit. */
record Tally(double urgentLateness, double tardiness, long moved, long machineChanges, int decisions, int replanned) {
    static final Tally NONE = new Tally(0, 0, 0, 0, 0, 0);

    static Tally of(Scheduler scheduler, Scenario scenario, Plan start, Policy policy) {
        double unit = scenario.shop().clock().unit().seconds();
        AtomicReference<Tally> tally = new AtomicReference<>(NONE);
        scheduler.replay(
                scenario.shop(),
                Optional.of(start),
                scenario.events(),
                policy,
                Control.NONE,
                step -> tally.updateAndGet(before -> before.after(step, unit)));
        return Objects.requireNonNull(tally.get());
    }

    Tally plus(Tally other) {
        return new Tally(
                urgentLateness + other.urgentLateness,
                tardiness + other.tardiness,
                moved + other.moved,
                machineChanges + other.machineChanges,
                decisions + other.decisions,
                replanned + other.replanned);
    }

    private Tally after(Step step, double unit) {
        Revision revision = step.revision();
        return new Tally(
                revision.figures().urgentLateness() / unit,
                revision.figures().tardiness() / unit,
                moved + revision.change().moved(),
                machineChanges + revision.change().machineChanges(),
                decisions + (step.events().isEmpty() ? 0 : 1),
                replanned + (revision.strategy().equals(step.shifted().strategy()) ? 0 : 1));
    }
}
