package dev.replan.bench.study;

import dev.replan.api.monitor.Monitor;
import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.Scheduler;
import dev.replan.bench.plant.Scenario;
import dev.replan.bench.report.Page;
import dev.replan.bench.report.Table;
import dev.replan.bench.report.Text;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.plan.Snapshot;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** How a search spends its budget on a plant: warm against cold, with shifts, on two threads, and past the deadline. */
public record SpeedStudy(Scheduler scheduler, Monitor monitor, Policy policy) {
    /** A cold start, like the plan in force, gets so many times the budget. */
    private static final int COLD_BUDGETS = 10;

    private static final int THREAD_BUDGETS = 3;
    private static final int OVERRUN_REPEATS = 3;

    public void warmAgainstCold(Page page, Scenario plain, Scenario shifts) {
        Policy patient = withTime(policy.time().multipliedBy(COLD_BUDGETS));
        Table table = new Table("Plan", "Urgent lateness", "Tardiness", "Operations moved", "Machines changed");
        List<Double> speeds = new ArrayList<>();
        for (Scenario plant : List.of(plain, shifts)) {
            String name = speeds.isEmpty() ? "No shifts: " : "Shifts: ";
            Disturbed disturbed = Disturbed.of(scheduler, monitor, plant, patient);
            table.row(row(name + "right-shift", plant, disturbed.shift(policy).shifted()));
            table.row(row(name + "warm, " + Text.time(policy.time()), plant, disturbed.warm(policy)));
            table.row(row(name + "cold, " + Text.time(patient.time()), plant, disturbed.cold(patient)));
            speeds.add(Meter.movesASecond(disturbed.first()));
        }
        page.heading("Warm start against cold")
                .text("The first event on a plant of " + plain.shop().orders().size() + " orders whose plan in force"
                        + " had " + Text.time(patient.time()) + ".")
                .add(table)
                .add(new Table("Moves a second", "No shifts", "Shifts", "Ratio")
                        .row(ratio("First plan", speeds.get(0), speeds.get(1))));
    }

    public void threads(Page page, Scenario plant) {
        Table table = new Table("Moves a second", "One thread", "Two threads", "Ratio");
        for (ObjectiveKind objective : List.of(ObjectiveKind.DEFAULT, ObjectiveKind.MAKESPAN)) {
            Policy search = policy.toBuilder().objective(objective).build();
            // The first run is thrown away, so that one thread is not measured on code that is not yet compiled.
            speed(plant, search, 1, 1);
            table.row(ratio(
                    objective == ObjectiveKind.DEFAULT ? "Tardiness" : "Makespan",
                    speed(plant, search, 1, THREAD_BUDGETS),
                    speed(plant, search, 2, THREAD_BUDGETS)));
        }
        page.heading("Two threads against one").add(table);
    }

    public void overrun(Page page, Scenario plant) {
        Disturbed disturbed = Disturbed.of(scheduler, monitor, plant, policy);
        Snapshot fresh = Snapshot.of(plant.shop());
        Table table = new Table("Budget", "First plan, ms over", "Reschedule, ms over");
        for (int fraction : List.of(20, 5, 1)) {
            Policy budget = withTime(policy.time().dividedBy(fraction));
            table.row(
                    Text.time(budget.time()),
                    worstOverrun(budget, () -> scheduler.first(fresh, budget, Control.NONE)),
                    worstOverrun(budget, () -> disturbed.warm(budget)));
        }
        page.heading("Overrun")
                .text("The worst of " + OVERRUN_REPEATS
                        + " decisions by the wall clock, check included. Below 0 is early.")
                .add(table);
    }

    private double speed(Scenario plant, Policy search, int threads, int budgets) {
        Policy threaded = search.toBuilder()
                .threads(threads)
                .time(search.time().multipliedBy(budgets))
                .build();
        return Meter.movesASecond(scheduler.first(Snapshot.of(plant.shop()), threaded, Control.NONE));
    }

    private Policy withTime(Duration time) {
        return policy.toBuilder().time(time).build();
    }

    private static String worstOverrun(Policy budget, Runnable decision) {
        double worst = DoubleStream.generate(() -> Meter.millis(decision))
                .limit(OVERRUN_REPEATS)
                .max()
                .orElseThrow();
        return Text.fixed(worst - budget.time().toNanos() / 1e6, 1);
    }

    private static List<String> ratio(String name, double first, double second) {
        return List.of(name, Text.fixed(first, 0), Text.fixed(second, 0), Text.fixed(second / first, 2));
    }

    private static List<String> row(String name, Scenario plant, Revision revision) {
        double unit = plant.shop().clock().unit().seconds();
        return List.of(
                name,
                Text.fixed(revision.figures().urgentLateness() / unit, 0),
                Text.fixed(revision.figures().tardiness() / unit, 0),
                Text.fixed(revision.change().moved(), 0),
                Text.fixed(revision.change().machineChanges(), 0));
    }
}
