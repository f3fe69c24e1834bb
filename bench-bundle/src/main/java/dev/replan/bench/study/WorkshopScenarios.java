package dev.replan.bench.study;

import dev.replan.api.format.Formats;
import dev.replan.api.format.PlanView;
import dev.replan.api.format.Report;
import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyMode;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.RightShift;
import dev.replan.api.schedule.Scheduler;
import dev.replan.api.schedule.Step;
import dev.replan.bench.report.Block;
import dev.replan.bench.report.Table;
import dev.replan.bench.report.Text;
import dev.replan.bench.run.Contender;
import dev.replan.model.event.Event;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Shop;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Section 4.3 of the paper: three rush orders in the 9 × 8 workshop, right-shift beside a full reschedule. */
public record WorkshopScenarios(Scheduler scheduler, Formats formats, List<Contender> contenders) {
    private static final int SCENARIOS = 3;

    /** The table, and a Gantt chart of each plan. As in the paper, the objective is the makespan. */
    public List<Block> blocks() throws IOException {
        Shop shop = formats.readShop("shop.json", formats.workshopFile("shop.json"));
        Plan start = formats.readPlan("plan.json", formats.workshopFile("plan.json"), shop);
        List<String> header = new ArrayList<>(List.of("Scenario", "σ", "Right-shift"));
        contenders.forEach(contender -> header.addAll(List.of(contender.name(), "Gain")));
        Table table = new Table(header);
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading("The three scenarios"),
                new Block.Paragraph("Makespans in hours, and what a full reschedule gains over right-shift."),
                table,
                gantt("workshop", "The starting plan", Snapshot.of(shop), start)));
        for (int scenario = 1; scenario <= SCENARIOS; scenario++) {
            String file = "scenario-" + scenario + ".jsonl";
            List<Event> events = formats.readEvents(file, formats.workshopFile(file), shop, OptionalLong.empty());
            List<Step> steps = contenders.stream()
                    .map(contender -> lastStep(shop, start, events, contender))
                    .toList();
            Revision shifted = steps.get(0).shifted();
            List<String> row = new ArrayList<>(
                    List.of(Integer.toString(scenario), Text.fixed(shifted.sigma(), 4), makespan(shop, shifted)));
            blocks.add(gantt(scenario, RightShift.NAME, steps.get(0), shifted));
            for (int index = 0; index < steps.size(); index++) {
                Revision full = steps.get(index).revision();
                row.add(makespan(shop, full));
                row.add(Text.percent(1
                        - (double) full.figures().makespan() / shifted.figures().makespan()));
                blocks.add(gantt(scenario, contenders.get(index).name(), steps.get(index), full));
            }
            table.row(row);
        }
        return blocks;
    }

    private Step lastStep(Shop shop, Plan start, List<Event> events, Contender contender) {
        Policy policy = contender.policy().toBuilder()
                .mode(PolicyMode.ALWAYS)
                .objective(ObjectiveKind.MAKESPAN)
                .build();
        Deque<Step> steps = new ArrayDeque<>();
        scheduler.replay(shop, Optional.of(start), events, policy, Control.NONE, steps::add);
        return steps.getLast();
    }

    private Block gantt(int scenario, String strategy, Step step, Revision revision) throws IOException {
        return gantt(
                "scenario-" + scenario + "-" + strategy,
                "Scenario " + scenario + ", " + strategy,
                step.snapshot(),
                revision.plan());
    }

    private Block gantt(String name, String caption, Snapshot snapshot, Plan plan) throws IOException {
        Report report = Report.builder(caption)
                .section("", "", List.of(new PlanView(caption, snapshot, plan)))
                .build();
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        formats.planFormat("svg").write(report, svg);
        return new Block.Figure(name, caption, svg.toString(StandardCharsets.UTF_8));
    }

    private static String makespan(Shop shop, Revision revision) {
        return Text.figure(
                (double) revision.figures().makespan() / shop.clock().unit().seconds());
    }
}
