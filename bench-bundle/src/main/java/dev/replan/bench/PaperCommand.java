package dev.replan.bench;

import dev.replan.api.format.Formats;
import dev.replan.api.schedule.Scheduler;
import dev.replan.bench.report.Page;
import dev.replan.bench.run.Contender;
import dev.replan.bench.run.Race;
import dev.replan.bench.study.PaperTables;
import dev.replan.bench.study.WorkshopScenarios;
import dev.replan.cli.spi.CommandHost;
import dev.replan.model.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code replan bench paper}. */
@Command(
        name = "paper",
        description = "The paper's Tables 2 and 3 on its Lawrence instances, and its three scenarios. Each search has"
                + " one thread. Needs the baselines as --plugins.")
final class PaperCommand extends Study {
    @Option(
            names = {"--runs", "--seeds"},
            paramLabel = "N",
            description = "Runs of each strategy on each instance (default 30).")
    private int runs = 30;

    @Option(names = "--time", paramLabel = "DURATION", description = "Budget of each run (default 1s).")
    private String time = "1s";

    @Mixin
    private RaceOptions options;

    @Override
    int run(CommandHost host) throws IOException {
        Scheduler scheduler = options.study().scheduler(host);
        List<String> missing = new ArrayList<>(PaperTables.STRATEGIES);
        scheduler.strategies().forEach(strategy -> missing.remove(strategy.name()));
        if (!missing.isEmpty()) {
            throw new InputException(
                    "--plugins",
                    "the paper's report needs " + String.join(", ", missing) + "; build extensions/baselines and give"
                            + " --plugins extensions/baselines/target/plugins");
        }
        int seeds = StudyOptions.within("--runs", runs, 1, RaceOptions.MOST_SEEDS);
        Race race = options.race(
                host,
                scheduler,
                new RaceOptions.Field(PaperTables.STRATEGIES, List.of(time), seeds, 1, List.of("lawrence")));
        Path folder = options.study().folder("paper");
        Page page = race.run(folder, new PaperTables(race)::page, System.err::println);
        List<Contender> profiles = race.contenders().subList(0, PaperTables.PROFILES);
        new WorkshopScenarios(scheduler, host.service(Formats.class), profiles)
                .blocks()
                .forEach(page::add);
        page.write(folder);
        return StudyOptions.show(page, folder);
    }
}
