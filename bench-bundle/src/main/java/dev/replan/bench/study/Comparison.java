package dev.replan.bench.study;

import dev.replan.bench.report.Block;
import dev.replan.bench.report.Page;
import dev.replan.bench.report.Plot;
import dev.replan.bench.report.Table;
import dev.replan.bench.report.Text;
import dev.replan.bench.run.Contender;
import dev.replan.bench.run.Race;
import dev.replan.bench.run.Run;
import dev.replan.bench.run.Runs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Contenders side by side: a summary by group, their speed, each instance, and how each converged. */
public record Comparison(Race race) {
    public Page page(Runs runs) {
        Page page = new Page("Strategies side by side")
                .text(race.conditions())
                .heading("Plan quality")
                .text("The mean gap to the best known makespan or, where none is known, the mean figure.")
                .add(quality("Work", runs.byGroup()));
        addTrouble(page, runs);
        page.heading("Speed").add(speed(runs));
        if (runs.byGroup().size() < runs.byInstance().size()) {
            page.heading("Each instance").add(quality("Instance", runs.byInstance()));
        }
        runs.byInstance().forEach((name, own) -> page.add(convergence(name, own)));
        return page;
    }

    /** Lists the runs whose plan is not the contender's own, since they are in the means too. */
    static void addTrouble(Page page, Runs runs) {
        if (!runs.troubled().isEmpty()) {
            Table table = new Table("Run with no plan of its own", "What happened");
            runs.troubled()
                    .forEach(run -> table.row(
                            run.instance().name() + ", " + run.contender().label() + ", seed " + run.seed(),
                            run.trouble()));
            page.text("† In these runs the plan that stood in is counted.").add(table);
        }
    }

    private Table quality(String heading, Map<String, Runs> rows) {
        List<String> header = new ArrayList<>(List.of(heading, "Measure"));
        race.contenders().forEach(contender -> header.add(contender.label()));
        Table table = new Table(header);
        rows.forEach((name, runs) -> {
            int instances = runs.byInstance().size();
            boolean gaps = runs.all().stream().allMatch(run -> run.known().isPresent());
            String against = instances == 1 && gaps
                    ? " to " + Text.figure(runs.first().known().orElseThrow().upper())
                    : "";
            List<String> row = new ArrayList<>(List.of(
                    instances == 1 ? name : name + " (" + instances + ")",
                    gaps
                            ? "gap" + against
                            : String.join(
                                    " and ",
                                    runs.by(run -> run.yardstick().name()).keySet())));
            for (Contender contender : race.contenders()) {
                Runs own = runs.of(contender);
                row.add((gaps ? Text.percent(own.mean(Run::gap)) : Text.figure(own.mean(Run::figure)))
                        + (own.troubled().isEmpty() ? "" : " †"));
            }
            table.row(row);
        });
        return table;
    }

    private Table speed(Runs runs) {
        Table table = new Table(
                "Strategy", "Runs", "Proved optimal", "Mean time to best, s", "Moves a second", "Worst overrun, ms");
        for (Contender contender : race.contenders()) {
            Runs own = runs.of(contender);
            table.row(
                    contender.label(),
                    Integer.toString(own.all().size()),
                    Long.toString(own.all().stream().filter(Run::proved).count()),
                    Text.fixed(own.mean(Run::secondsToBest), 2),
                    Text.fixed(
                            own.values(run -> (double) run.moves()).sum()
                                    / own.values(Run::seconds).sum(),
                            0),
                    Text.fixed(1000 * own.values(Run::overrun).max().orElse(Double.NaN), 0));
        }
        return table;
    }

    private static Block convergence(String instance, Runs runs) {
        Plot plot = new Plot(
                instance + ", seed 1", "seconds", runs.first().yardstick().name(), true);
        List<Plot.Point> all = new ArrayList<>();
        runs.by(run -> run.contender().label()).forEach((label, own) -> {
            List<Plot.Point> steps = steps(own.first());
            plot.line(label, steps);
            all.addAll(steps);
        });
        runs.first()
                .known()
                .ifPresent(range -> plot.line(
                        "best known",
                        all.stream()
                                .map(point -> new Plot.Point(point.x(), range.upper()))
                                .sorted(Comparator.comparingDouble(Plot.Point::x))
                                .toList()));
        return plot.figure("convergence-" + instance);
    }

    /** A plan holds until the next is offered. */
    private static List<Plot.Point> steps(Run run) {
        List<Plot.Point> steps = new ArrayList<>();
        for (int offer = 0; offer < run.descent().size(); offer++) {
            Plot.Point point = run.descent().get(offer);
            double until = offer + 1 < run.descent().size()
                    ? run.descent().get(offer + 1).x()
                    : run.seconds();
            steps.add(point);
            steps.add(new Plot.Point(Math.max(point.x(), until), point.y()));
        }
        return steps;
    }
}
