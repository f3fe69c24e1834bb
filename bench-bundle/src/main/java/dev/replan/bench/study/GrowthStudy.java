package dev.replan.bench.study;

import dev.replan.api.monitor.Monitor;
import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Decision;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.Scheduler;
import dev.replan.bench.plant.Scenario;
import dev.replan.bench.report.Page;
import dev.replan.bench.report.Table;
import dev.replan.bench.report.Text;
import java.lang.ref.Reference;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** How the time and memory of a decision grow with the plant. Plants are made on demand, so that they are weighed. */
public record GrowthStudy(Scheduler scheduler, Monitor monitor, Policy policy) {
    private static final int HUGE_BUDGETS = 5;
    private static final int TIMING_BUDGETS = 5;

    private record Cost(int orders, int operations, double megabytes, Runnable answer) {
        List<String> row(double millis) {
            return List.of(
                    Text.fixed(orders, 0) + " orders",
                    Text.fixed(operations, 0),
                    Text.fixed(millis, 2),
                    Text.fixed(megabytes, 1));
        }
    }

    public void rightShift(Page page, Supplier<Scenario> small, Supplier<Scenario> large) {
        // The first plant is weighed twice: the first time also loads the code.
        cost(small);
        Cost base = cost(small);
        Cost grown = cost(large);
        List<Double> millis = Meter.medianMillis(
                List.of(base.answer(), grown.answer()), policy.time().multipliedBy(TIMING_BUDGETS));
        page.heading("Right-shift, σ and the check")
                .text("The median time to answer the first event, the plants taking turns, and the heap that the shop,"
                        + " its plan and the answer keep.")
                .add(new Table("Plant", "Operations", "Time, ms", "Memory, MB")
                        .row(base.row(millis.get(0)))
                        .row(grown.row(millis.get(1)))
                        .row(
                                "Ratio",
                                Text.fixed((double) grown.operations() / base.operations(), 1),
                                Text.fixed(millis.get(1) / millis.get(0), 1),
                                Text.fixed(grown.megabytes() / base.megabytes(), 1)))
                .text("On the smaller plant that is 1/"
                        + Text.fixed(policy.time().toNanos() / 1e6 / millis.get(0), 0) + " of a search of "
                        + Text.time(policy.time()) + ".");
    }

    public void huge(Page page, Scenario plant) {
        Policy patient = policy.toBuilder()
                .time(policy.time().multipliedBy(HUGE_BUDGETS))
                .build();
        Disturbed disturbed = Disturbed.of(scheduler, monitor, plant, patient);
        Decision decision = disturbed.shift(patient);
        Revision replanned = scheduler.improve(decision, Control.NONE);
        double unit = plant.shop().clock().unit().seconds();
        Table table = new Table("Decision", "Made by", "Tardiness", "Time, ms");
        BiConsumer<String, Revision> add = (name, revision) -> table.row(
                name,
                revision.strategy(),
                Text.fixed(revision.figures().tardiness() / unit, 0),
                Text.fixed(revision.millis(), 0));
        add.accept("First plan", disturbed.first());
        add.accept("Right-shift", decision.shifted());
        add.accept("Full reschedule", replanned);
        page.heading(Text.fixed(plant.operations(), 0) + " operations")
                .text("With a budget of " + Text.time(patient.time()) + ", in a heap of at most "
                        + Text.fixed(Runtime.getRuntime().maxMemory() / 1e6, 0) + " MB.")
                .add(table);
    }

    private Cost cost(Supplier<Scenario> source) {
        double before = Meter.liveMegabytes();
        Scenario plant = source.get();
        Disturbed disturbed = Disturbed.of(
                scheduler,
                monitor,
                plant,
                policy.toBuilder().strategy("rule:atcs").build());
        Decision decision = disturbed.shift(policy);
        double megabytes = Meter.liveMegabytes() - before;
        Reference.reachabilityFence(decision);
        return new Cost(plant.shop().orders().size(), plant.operations(), megabytes, () -> disturbed.shift(policy));
    }
}
