package dev.replan.bench;

import dev.replan.api.format.Formats;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Scheduler;
import dev.replan.bench.run.Contender;
import dev.replan.bench.run.Group;
import dev.replan.bench.run.InstanceFinder;
import dev.replan.bench.run.Race;
import dev.replan.cli.spi.CommandHost;
import dev.replan.model.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of the studies that run strategies on instances. */
final class RaceOptions {
    static final int MOST_SEEDS = 9999;

    @Parameters(
            paramLabel = "PATH",
            description = "Shop files, folders to search, or sizes to generate such as plant-200x30[-shifts].")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--group",
            paramLabel = "SET",
            description = "Take only these from folders, and average each: NAME=PATTERN,... with * and ?, or any of"
                    + " lawrence,taillard,brandimarte,dauzere.")
    private List<String> groups = new ArrayList<>();

    @Option(
            names = "--bounds",
            paramLabel = "FILE",
            description = "Best known makespans (default: bounds.csv beside or above each instance).")
    private @Nullable Path bounds;

    @Option(names = "--iterations", paramLabel = "N", description = "Replaces the time, for repeatable runs.")
    private String iterations = "";

    @Mixin
    private StudyOptions study;

    StudyOptions study() {
        return study;
    }

    /** What a study runs unless the options say otherwise. */
    record Field(List<String> strategies, List<String> times, int seeds, int threads, List<String> groups) {}

    Race race(CommandHost host, Scheduler scheduler, Field field) throws IOException {
        if (paths.isEmpty()) {
            throw new InputException(
                    "PATH",
                    "there is nothing to plan; give shop files, a folder of them, or a size such as plant-200x30");
        }
        Policy base = study.policy(field.threads(), Map.of("iterations", iterations));
        List<String> times = base.iterations().isPresent() ? List.of("") : field.times();
        Map<String, Contender> contenders = new LinkedHashMap<>();
        for (String spec : field.strategies()) {
            for (Contender contender : Contender.parse(spec, base, times, field.seeds())) {
                StudyOptions.validate(scheduler, contender.policy());
                contenders.put(contender.label(), contender);
            }
        }
        List<Group> sets = (groups.isEmpty() ? field.groups() : groups)
                .stream().flatMap(text -> Group.parse(text).stream()).toList();
        return new Race(
                scheduler,
                InstanceFinder.find(host.service(Formats.class), paths, sets, Optional.ofNullable(bounds)),
                List.copyOf(contenders.values()),
                StudyOptions.lanes(base));
    }
}
