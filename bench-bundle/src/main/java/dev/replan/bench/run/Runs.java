package dev.replan.bench.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Some runs, and the ways to slice and average them. */
public record Runs(List<Run> all) {
    public Runs {
        all = List.copyOf(all);
    }

    /** The runs under each key, in order of first appearance. */
    public Map<String, Runs> by(Function<Run, String> key) {
        return all.stream()
                .collect(Collectors.groupingBy(
                        key, LinkedHashMap::new, Collectors.collectingAndThen(Collectors.toList(), Runs::new)));
    }

    public Map<String, Runs> byInstance() {
        return by(run -> run.instance().name());
    }

    public Map<String, Runs> byGroup() {
        return by(run -> run.instance().group());
    }

    public Runs of(Contender contender) {
        return new Runs(
                all.stream().filter(run -> run.contender().equals(contender)).toList());
    }

    public Run first() {
        return all.get(0);
    }

    /** The mean over instances of each one's mean, so that all weigh the same in a run that was cut short. */
    public double mean(ToDoubleFunction<Run> figure) {
        return byInstance().values().stream()
                .mapToDouble(runs -> runs.values(figure).average().orElseThrow())
                .average()
                .orElse(Double.NaN);
    }

    public double least(ToDoubleFunction<Run> figure) {
        return values(figure).min().orElse(Double.NaN);
    }

    public DoubleStream values(ToDoubleFunction<Run> figure) {
        return all.stream().mapToDouble(figure);
    }

    public List<Run> troubled() {
        return all.stream().filter(run -> !run.trouble().isEmpty()).toList();
    }
}
