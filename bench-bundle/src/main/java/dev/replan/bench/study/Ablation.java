package dev.replan.bench.study;

import dev.replan.api.schedule.Scheduler;
import dev.replan.bench.report.Page;
import dev.replan.bench.report.Table;
import dev.replan.bench.report.Text;
import dev.replan.bench.run.Contender;
import dev.replan.bench.run.Race;
import dev.replan.bench.run.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What each part of {@code igsa} is worth: the search without it, against the whole. */
public record Ablation(Race race) {
    private static final String STRATEGY = "igsa";

    private static final List<String> PARTS = List.of("population", "annealing", "tabu", "adaptive");

    /** The strategy as it comes, and then with each part switched off or, if it is off by default, on. */
    public static List<String> variants(Scheduler scheduler) {
        Stream<String> reduced = scheduler.strategies().stream()
                .filter(strategy -> strategy.name().equals(STRATEGY))
                .flatMap(strategy -> strategy.parameters().stream())
                .filter(part -> PARTS.contains(part.name()))
                .map(part -> STRATEGY + "+" + part.name() + "=" + !Boolean.parseBoolean(part.fallback()));
        return Stream.concat(Stream.of(STRATEGY), reduced).toList();
    }

    public Page page(Runs runs) {
        Contender whole = race.contenders().get(0);
        Map<String, Runs> groups = runs.byGroup();
        List<String> header = new ArrayList<>(List.of("Variant"));
        header.addAll(groups.keySet());
        header.addAll(List.of("All", "Worse / equal / better", "p", "Verdict"));
        Table table = new Table(header);
        for (Contender variant : race.contenders().subList(1, race.contenders().size())) {
            List<String> row = new ArrayList<>(List.of(variant.name()));
            groups.values().forEach(group -> row.add(meanLoss(group, whole, variant)));
            SignedRank test = SignedRank.of(SignedRank.differences(runs, whole, variant, (a, b) -> -loss(a, b)));
            row.addAll(List.of(
                    meanLoss(runs, whole, variant),
                    test.record(),
                    test.pValue(),
                    test.verdict("the default is better", "the variant is better")));
            table.row(row);
        }
        Page page = new Page("Ablation of igsa")
                .text(race.conditions() + " Budget of each run: " + whole.budget() + ".")
                .text("By how much the makespan or tardiness rises in each variant, as a share of the larger of the two"
                        + " figures; the instances on which it is worse, equal or better; and Wilcoxon's test on them.")
                .add(table);
        Comparison.addTrouble(page, runs);
        return page;
    }

    private static String meanLoss(Runs runs, Contender whole, Contender variant) {
        double loss = Arrays.stream(SignedRank.differences(runs, whole, variant, Ablation::loss))
                .average()
                .orElse(Double.NaN);
        return (loss > 0 ? "+" : "") + Text.percent(loss);
    }

    private static double loss(double whole, double variant) {
        return whole == variant ? 0 : (variant - whole) / Math.max(whole, variant);
    }
}
