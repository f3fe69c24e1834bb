package dev.replan.bench;

import dev.replan.api.format.Formats;
import dev.replan.api.monitor.Monitor;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Scheduler;
import dev.replan.bench.plant.PlantSpec;
import dev.replan.bench.plant.Scenario;
import dev.replan.bench.report.Page;
import dev.replan.bench.study.GrowthStudy;
import dev.replan.bench.study.SpeedStudy;
import dev.replan.cli.spi.CommandHost;
import dev.replan.model.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code replan bench scale}. */
@Command(
        name = "scale",
        description = "Warm against cold starts, shifts, threads, overrun, and growth in time and memory, as ratios."
                + " Each DIR has shop.json and events.jsonl; plants that are not given are generated.")
final class ScaleCommand extends Study {
    private static final int MACHINES = 30;
    private static final int GROWTH = 10;
    private static final int MOST_ORDERS = 2000;

    @Option(names = "--plant", paramLabel = "DIR", description = "The plant to study.")
    private @Nullable Path plain;

    @Option(names = "--shifts-plant", paramLabel = "DIR", description = "The same plant with shifts.")
    private @Nullable Path shifts;

    @Option(names = "--large-plant", paramLabel = "DIR", description = "A plant with ten times the orders.")
    private @Nullable Path large;

    @Option(names = "--orders", paramLabel = "N", description = "Orders of a generated plant (default 200).")
    private int orders = 200;

    @Option(names = "--operations", paramLabel = "N", description = "Size of the largest plant (default 100000).")
    private int operations = 100_000;

    @Option(names = "--time", paramLabel = "DURATION", description = "Budget of a warm start (default 1s).")
    private String time = "1s";

    @Option(names = "--strategy", paramLabel = "NAME", description = "Who makes full plans (default igsa).")
    private String strategy = "";

    @Mixin
    private StudyOptions options;

    @Override
    int run(CommandHost host) throws IOException {
        StudyOptions.within("--orders", orders, 1, MOST_ORDERS);
        StudyOptions.within("--operations", operations, 1, Limits.OPERATIONS * 9 / 10);
        Scheduler scheduler = options.scheduler(host);
        Policy policy = options.policy(0, Map.of("time", time, "strategy", strategy));
        StudyOptions.validate(scheduler, policy);
        Formats formats = host.service(Formats.class);
        Supplier<Scenario> small = source(plain, formats, PlantSpec.of(orders, MACHINES, false, 1));
        Supplier<Scenario> grown = source(large, formats, PlantSpec.of(GROWTH * orders, MACHINES, false, 1));
        Scenario plant = small.get();
        Scenario withShifts =
                source(shifts, formats, PlantSpec.of(orders, MACHINES, true, 1)).get();
        SpeedStudy speed = new SpeedStudy(scheduler, host.service(Monitor.class), policy);
        GrowthStudy growth = new GrowthStudy(scheduler, host.service(Monitor.class), policy);
        Path folder = options.folder("scale");
        Page page = new Page("Rescheduling at scale");
        List<Runnable> parts = List.of(
                () -> growth.rightShift(page, small, grown),
                () -> speed.threads(page, plant),
                () -> speed.overrun(page, plant),
                () -> speed.warmAgainstCold(page, plant, withShifts),
                () -> growth.huge(page, huge()));
        for (int part = 0; part < parts.size(); part++) {
            System.err.println("Part " + (part + 1) + " of " + parts.size());
            parts.get(part).run();
            page.write(folder);
        }
        return StudyOptions.show(page, folder);
    }

    /** A little more than is asked for, as routes differ in length. */
    private Scenario huge() {
        int count = (int) Math.ceil(1.02 * operations / PlantSpec.MEAN_STEPS);
        return PlantSpec.of(count, GROWTH * MACHINES, false, 1).generate();
    }

    private static Supplier<Scenario> source(@Nullable Path folder, Formats formats, PlantSpec otherwise) {
        return folder == null ? otherwise::generate : () -> Scenario.read(folder, formats);
    }
}
