package dev.replan.bench.study;

import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyMode;
import dev.replan.api.schedule.Scheduler;
import dev.replan.bench.plant.Scenario;
import dev.replan.bench.report.Block;
import dev.replan.bench.report.CsvLog;
import dev.replan.bench.report.Page;
import dev.replan.bench.report.Plot;
import dev.replan.bench.report.Table;
import dev.replan.bench.report.Text;
import dev.replan.bench.run.Contender;
import dev.replan.bench.run.Lanes;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Lateness against operations moved, as the threshold on σ rises. Every policy starts from the same plan. */
public final class ThresholdStudy {
    /** The advice gives up this share of the way from the least tardiness to that of never rescheduling. */
    private static final double TOLERANCE = 0.05;

    /** The starting plan gets so many budgets. */
    private static final int FIRST_PLAN_BUDGETS = 10;

    private final Scheduler scheduler;
    private final Policy base;
    private final int lanes;
    private final Map<String, Policy> policies = new LinkedHashMap<>();

    public ThresholdStudy(Scheduler scheduler, Policy base, List<Double> thresholds, int lanes) {
        this.scheduler = scheduler;
        this.base = base;
        this.lanes = lanes;
        policies.put("always", base.toBuilder().mode(PolicyMode.ALWAYS).build());
        thresholds.stream()
                .sorted()
                .forEach(threshold -> policies.put(
                        Text.figure(threshold),
                        base.toBuilder()
                                .mode(PolicyMode.THRESHOLD)
                                .threshold(threshold)
                                .build()));
        policies.put("never", base.toBuilder().mode(PolicyMode.NEVER).build());
    }

    /** Studies each named set of plants on its own, and writes the page after each. */
    public Page run(Map<String, List<Scenario>> sets, Path folder, Consumer<String> progress) throws IOException {
        Page page = new Page("The threshold on σ")
                .text("Totals over the plants, with " + base.strategy() + " at "
                        + new Contender(base.strategy(), base, 1).budget() + " a decision. Lateness is weighted, and"
                        + " that of the last plan. Whatever the threshold, a missed due date or freed capacity also"
                        + " starts a full reschedule.");
        CsvLog csv = new CsvLog(
                folder.resolve("replays.csv"),
                "set,plant,policy,urgentLateness,tardiness,moved,machineChanges,decisions,replanned".split(","));
        for (Map.Entry<String, List<Scenario>> set : sets.entrySet()) {
            Map<String, Tally> totals = new LinkedHashMap<>();
            AtomicInteger done = new AtomicInteger();
            List<Supplier<Map<String, Tally>>> jobs = set.getValue().stream()
                    .<Supplier<Map<String, Tally>>>map(plant -> () -> underEachPolicy(plant))
                    .toList();
            Lanes.run(lanes, jobs, tallies -> {
                progress.accept(set.getKey() + ": plant " + done.incrementAndGet() + " of " + jobs.size());
                for (Map.Entry<String, Tally> entry : tallies.entrySet()) {
                    log(csv, set.getKey(), done.get(), entry.getKey(), entry.getValue());
                    totals.merge(entry.getKey(), entry.getValue(), Tally::plus);
                }
            });
            page.heading(set.getKey()).add(table(totals)).text(advice(totals)).add(plot(set.getKey(), totals));
            page.write(folder);
        }
        return page;
    }

    private Map<String, Tally> underEachPolicy(Scenario plant) {
        Policy.Builder patient = base.toBuilder().time(base.time().multipliedBy(FIRST_PLAN_BUDGETS));
        base.iterations().ifPresent(each -> patient.iterations(each * FIRST_PLAN_BUDGETS));
        Plan start = scheduler
                .first(Snapshot.of(plant.shop()), patient.build(), Control.NONE)
                .plan();
        Map<String, Tally> tallies = new LinkedHashMap<>();
        policies.forEach((name, policy) -> tallies.put(name, Tally.of(scheduler, plant, start, policy)));
        return tallies;
    }

    private static void log(CsvLog csv, String set, int plant, String policy, Tally tally) throws IOException {
        csv.row(
                set,
                plant,
                policy,
                tally.urgentLateness(),
                tally.tardiness(),
                tally.moved(),
                tally.machineChanges(),
                tally.decisions(),
                tally.replanned());
    }

    private static Table table(Map<String, Tally> totals) {
        Table table = new Table(
                "Threshold",
                "Full plans adopted",
                "Urgent lateness",
                "Tardiness",
                "Operations moved",
                "Machines changed");
        totals.forEach((name, tally) -> table.row(
                name,
                tally.replanned() + " of " + tally.decisions(),
                Text.fixed(tally.urgentLateness(), 0),
                Text.fixed(tally.tardiness(), 0),
                Text.fixed((double) tally.moved(), 0),
                Text.fixed((double) tally.machineChanges(), 0)));
        return table;
    }

    static String advice(Map<String, Tally> totals) {
        DoubleSummaryStatistics tardiness =
                totals.values().stream().mapToDouble(Tally::tardiness).summaryStatistics();
        double accepted = tardiness.getMin() + TOLERANCE * (tardiness.getMax() - tardiness.getMin());
        String calmest = totals.entrySet().stream()
                .filter(entry -> entry.getValue().tardiness() <= accepted)
                .min(Comparator.comparingLong(entry -> entry.getValue().moved()))
                .orElseThrow()
                .getKey();
        return "Of the settings that avoid " + Text.figure(100 * (1 - TOLERANCE))
                + "% of the avoidable tardiness or more, this one moves the fewest operations: " + calmest + ".";
    }

    private static Block plot(String set, Map<String, Tally> totals) {
        Map<Tally, String> labels = new LinkedHashMap<>();
        totals.forEach((name, tally) -> labels.merge(tally, name, (first, same) -> first + ", " + same));
        List<Plot.Point> points = new ArrayList<>();
        labels.forEach((tally, label) -> points.add(new Plot.Point((double) tally.moved(), tally.tardiness(), label)));
        return new Plot(set, "operations moved", "tardiness", false)
                .line("threshold", points)
                .figure("threshold-" + set.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-"));
    }
}
