package dev.replan.bench;

import dev.replan.api.format.Formats;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Scheduler;
import dev.replan.bench.plant.PlantSpec;
import dev.replan.bench.plant.Scenario;
import dev.replan.bench.study.ThresholdStudy;
import dev.replan.cli.spi.CommandHost;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code replan bench threshold}. */
@Command(
        name = "threshold",
        description = "Lateness against operations moved as the threshold on σ rises. Each search has one thread.")
final class ThresholdCommand extends Study {
    private static final int ORDERS = 40;
    private static final int MACHINES = 12;
    private static final int EVENTS = 15;

    @Parameters(
            paramLabel = "DIR",
            description = "Folders with shop.json and events.jsonl (default: generated plants).")
    private List<Path> folders = new ArrayList<>();

    @Option(
            names = "--thresholds",
            split = ",",
            paramLabel = "SIGMA",
            defaultValue = "1,1.25,1.5,2,2.5,3",
            description = "The thresholds to try (default ${DEFAULT-VALUE}).")
    private List<String> thresholds = new ArrayList<>();

    @Option(names = "--plants", paramLabel = "N", description = "Plants to generate of each kind (default 8).")
    private int plants = 8;

    @Option(names = "--time", paramLabel = "DURATION", description = "Budget of each decision (default 100ms).")
    private String time = "100ms";

    @Option(names = "--iterations", paramLabel = "N", description = "Replaces the time, for a repeatable study.")
    private String iterations = "";

    @Option(names = "--strategy", paramLabel = "NAME", description = "Who makes full plans (default igsa).")
    private String strategy = "";

    @Mixin
    private StudyOptions options;

    @Override
    int run(CommandHost host) throws IOException {
        Scheduler scheduler = options.scheduler(host);
        Policy policy = options.policy(1, Map.of("time", time, "iterations", iterations, "strategy", strategy));
        StudyOptions.validate(scheduler, policy);
        List<Double> values = thresholds.stream()
                .map(text -> options.policy(1, Map.of("threshold", text)).threshold())
                .toList();
        Map<String, List<Scenario>> sets = new LinkedHashMap<>();
        if (folders.isEmpty()) {
            sets.put("Tight due dates", generated(1));
            sets.put("Loose due dates", generated(3));
        } else {
            Formats formats = host.service(Formats.class);
            sets.put(
                    "Given plants",
                    folders.stream().map(each -> Scenario.read(each, formats)).toList());
        }
        Path folder = options.folder("threshold");
        ThresholdStudy study = new ThresholdStudy(scheduler, policy, values, StudyOptions.lanes(policy));
        return StudyOptions.show(study.run(sets, folder, System.err::println), folder);
    }

    /** Every second plant has shifts. */
    private List<Scenario> generated(double slack) {
        return IntStream.rangeClosed(1, StudyOptions.within("--plants", plants, 1, 1000))
                .mapToObj(seed -> new PlantSpec(ORDERS, MACHINES, EVENTS, seed % 2 == 0, slack, seed).generate())
                .toList();
    }
}
