package dev.replan.bench;

import dev.replan.api.schedule.Policy;
import dev.replan.bench.run.Race;
import dev.replan.bench.study.Comparison;
import dev.replan.cli.spi.CommandHost;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code replan bench}: strategies side by side, and the studies beneath it. */
@Command(
        name = "bench",
        description = "Compares strategies side by side over instances, seeds and budgets, or runs a study.",
        subcommands = {PaperCommand.class, AblationCommand.class, ThresholdCommand.class, ScaleCommand.class})
public final class BenchCommand implements Callable<Integer> {
    private final CommandHost host;

    @Option(
            names = "--strategy",
            split = ",",
            paramLabel = "SPEC",
            description = "Who competes: NAME[+PARAMETER=VALUE][@TIME][/SEEDS], as in igsa,igsa+tabu=false,cpsat@10s/1"
                    + " (default igsa).")
    private List<String> strategies = new ArrayList<>();

    @Option(
            names = "--time",
            split = ",",
            paramLabel = "DURATION",
            description = "Budgets, such as 1s,10s (default 1s).")
    private List<String> times = new ArrayList<>();

    @Option(names = "--seeds", paramLabel = "N", description = "Runs of each strategy on each instance (default 3).")
    private int seeds = 3;

    @Mixin
    private RaceOptions options;

    public BenchCommand(CommandHost host) {
        this.host = host;
    }

    CommandHost host() {
        return host;
    }

    @Override
    public Integer call() throws IOException {
        RaceOptions.Field field = new RaceOptions.Field(
                strategies.isEmpty() ? List.of(Policy.DEFAULT.strategy()) : strategies,
                times.isEmpty() ? List.of("1s") : times,
                StudyOptions.within("--seeds", seeds, 1, RaceOptions.MOST_SEEDS),
                0,
                List.of());
        Race race = options.race(host, options.study().scheduler(host), field);
        Path folder = options.study().folder("strategies");
        return StudyOptions.show(race.run(folder, new Comparison(race)::page, System.err::println), folder);
    }
}
