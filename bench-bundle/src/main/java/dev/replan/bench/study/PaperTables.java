package dev.replan.bench.study;

import dev.replan.bench.report.Page;
import dev.replan.bench.report.Table;
import dev.replan.bench.report.Text;
import dev.replan.bench.run.Contender;
import dev.replan.bench.run.KnownBounds;
import dev.replan.bench.run.Race;
import dev.replan.bench.run.Run;
import dev.replan.bench.run.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Tables 2 and 3 of Su et al. (2026), from runs at equal budgets. */
public record PaperTables(Race race) {
    /** The first two are the profiles of IGSA, and are each tested against all that follow. */
    public static final List<String> STRATEGIES = List.of("igsa", "igsa-paper", "ga", "ica", "hpso");

    public static final int PROFILES = 2;

    public Page page(Runs runs) {
        Page page = new Page("The paper's experiments")
                .text(race.conditions() + " Budget of each run: "
                        + race.contenders().get(0).budget() + ". The paper makes 30 runs.")
                .heading("Table 2")
                .text("The best makespan of all runs, its relative error (RE) against the lower bound (LB), and the"
                        + " mean seconds until a run found its best.")
                .add(best(runs))
                .add(summary(runs));
        Comparison.addTrouble(page, runs);
        return page.heading("Table 3")
                .text("Wilcoxon's two-sided signed-rank test on each instance's mean makespan. Ties are dropped.")
                .add(tests(runs));
    }

    private Table best(Runs runs) {
        List<String> header = new ArrayList<>(List.of("Instance", "LB"));
        race.contenders().forEach(contender -> header.addAll(List.of(contender.name(), "RE", "s")));
        Table table = new Table(header);
        runs.byInstance().forEach((name, all) -> {
            List<String> row = new ArrayList<>(List.of(name, Text.figure(lowerBound(all.first()))));
            for (Contender contender : race.contenders()) {
                Runs own = all.of(contender);
                row.add(Text.figure(own.least(Run::figure)));
                row.add(Text.percent(own.least(PaperTables::error)));
                row.add(Text.fixed(own.mean(Run::secondsToBest), 2));
            }
            table.row(row);
        });
        return table;
    }

    private Table summary(Runs runs) {
        Table table = new Table("Strategy", "Mean RE of the best runs", "Mean RE of all runs", "Instances at LB");
        for (Contender contender : race.contenders()) {
            double[] errors = runs.of(contender).byInstance().values().stream()
                    .mapToDouble(own -> own.least(PaperTables::error))
                    .toArray();
            table.row(
                    contender.name(),
                    Text.percent(Arrays.stream(errors).average().orElse(Double.NaN)),
                    Text.percent(runs.of(contender).mean(PaperTables::error)),
                    Arrays.stream(errors).filter(error -> error <= 0).count() + " of " + errors.length);
        }
        return table;
    }

    private Table tests(Runs runs) {
        Table table = new Table("Pair", "N", "Better / equal / worse", "W", "p", "At α = " + SignedRank.SIGNIFICANCE);
        List<Contender> contenders = race.contenders();
        for (int profile = 0; profile < PROFILES; profile++) {
            Contender first = contenders.get(profile);
            for (Contender second : contenders.subList(profile + 1, contenders.size())) {
                SignedRank test = SignedRank.of(SignedRank.differences(runs, first, second, (a, b) -> a - b));
                table.row(
                        first.name() + " against " + second.name(),
                        Integer.toString(test.pairs()),
                        test.record(),
                        Text.figure(test.statistic()),
                        test.pValue(),
                        test.verdict(first.name() + " is better", second.name() + " is better"));
            }
        }
        return table;
    }

    private static double lowerBound(Run run) {
        return run.known().map(KnownBounds.Range::lower).orElse(Double.NaN);
    }

    private static double error(Run run) {
        return run.figure() / lowerBound(run) - 1;
    }
}
