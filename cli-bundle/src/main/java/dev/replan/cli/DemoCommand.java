package dev.replan.cli;

import dev.replan.api.format.Formats;
import dev.replan.api.format.PlanView;
import dev.replan.api.format.Report;
import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Decision;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyMode;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.Scheduler;
import dev.replan.api.schedule.Step;
import dev.replan.cli.spi.CommandHost;
import dev.replan.model.event.Event;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code replan demo}. */
@Command(description = "Answer three rush orders in the example workshop, and write a Gantt report.")
public final class DemoCommand implements Callable<Integer> {
    private static final int SCENARIOS = 3;

    private final CommandHost host;

    @Option(names = "--out", paramLabel = "FILE", description = "The report to write (default replan-demo.html).")
    private Path file = Path.of("replan-demo.html");

    @Mixin
    private PlanningOptions planning;

    public DemoCommand(CommandHost host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        Policy policy = planning.prepare(host);
        Formats formats = host.service(Formats.class);
        formats.planFormat(file.toString());
        Targets.check(file, List.of());
        Shop shop = formats.readShop("shop.json", formats.workshopFile("shop.json"));
        Plan start = formats.readPlan("plan.json", formats.workshopFile("plan.json"), shop);
        PlanView before = new PlanView("Before", Snapshot.of(shop), start);
        System.out.printf(
                "The workshop has %d orders on %d machines. Its plan has %s.%n",
                shop.orders().size(), shop.machines().size(), new PlanText(shop).figures(before.figures()));

        Report.Builder report = Report.builder("Rush orders in the workshop");
        for (int number = 1; number <= SCENARIOS; number++) {
            String name = "scenario-" + number + ".jsonl";
            List<Event> events = formats.readEvents(name, formats.workshopFile(name), shop, OptionalLong.empty());
            show(number, before, answer(before, events, policy), policy, report);
        }
        formats.write(report.build(), file);
        System.out.printf("%nOpen the Gantt report: %s%n", file.toAbsolutePath());
        return ExitCode.OK;
    }

    /** Reschedules in full whatever σ is, so that there are always two plans to compare. */
    private Step answer(PlanView before, List<Event> events, Policy policy) {
        Policy always = policy.toBuilder().mode(PolicyMode.ALWAYS).build();
        List<Step> steps = new ArrayList<>();
        host.service(Scheduler.class)
                .replay(before.snapshot().shop(), Optional.of(before.plan()), events, always, Control.NONE, steps::add);
        return steps.get(steps.size() - 1);
    }

    private void show(int number, PlanView before, Step step, Policy policy, Report.Builder report) {
        Decision decision = host.service(Scheduler.class).shift(step.snapshot(), policy);
        ShopClock clock = before.snapshot().shop().clock();
        int arrived = step.snapshot().shop().orders().size()
                - before.snapshot().shop().orders().size();
        String heading = "Scenario " + number + ": " + PlanText.count(arrived, "rush order") + " at "
                + clock.describeInstant(step.revision().at());
        String verdict = "σ = " + PlanText.sigma(step.shifted()) + ". Decision: "
                + (decision.reschedule().isPresent() ? "full reschedule" : "right-shift") + " ("
                + decision.shifted().reason() + ").";

        Table table = new Table("Plan", "Urgent lateness", "Makespan", "Operations moved");
        addRow(table, "right-shift", step.shifted(), clock);
        addRow(table, policy.strategy(), step.revision(), clock);
        System.out.printf("%n%s%n%s", heading, (verdict + "\n" + table).indent(2));
        step.revision().notices().forEach(notice -> System.out.println("  note: " + notice));
        report.section(
                heading,
                verdict,
                List.of(
                        before,
                        new PlanView(
                                "Right-shift", step.snapshot(), step.shifted().plan()),
                        new PlanView(
                                "Full reschedule by " + policy.strategy(),
                                step.snapshot(),
                                step.revision().plan())));
    }

    private static void addRow(Table table, String label, Revision revision, ShopClock clock) {
        table.add(
                label,
                clock.describeDuration(revision.figures().urgentLateness()),
                clock.describeDuration(revision.figures().makespan()),
                Integer.toString(revision.change().moved()));
    }
}
