package dev.replan.bench;

import dev.replan.api.schedule.Scheduler;
import dev.replan.bench.run.Race;
import dev.replan.bench.study.Ablation;
import dev.replan.cli.spi.CommandHost;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code replan bench ablation}. */
@Command(
        name = "ablation",
        description = "igsa without its population, annealing, tabu memory and adaptive rates in turn. Each search has"
                + " one thread.")
final class AblationCommand extends Study {
    @Option(names = "--seeds", paramLabel = "N", description = "Runs of each variant on each instance (default 3).")
    private int seeds = 3;

    @Option(names = "--time", paramLabel = "DURATION", description = "Budget of each run (default 1s).")
    private String time = "1s";

    @Mixin
    private RaceOptions options;

    @Override
    int run(CommandHost host) throws IOException {
        Scheduler scheduler = options.study().scheduler(host);
        int runs = StudyOptions.within("--seeds", seeds, 1, RaceOptions.MOST_SEEDS);
        Race race = options.race(
                host,
                scheduler,
                new RaceOptions.Field(Ablation.variants(scheduler), List.of(time), runs, 1, List.of()));
        Path folder = options.study().folder("ablation");
        return StudyOptions.show(race.run(folder, new Ablation(race)::page, System.err::println), folder);
    }
}
