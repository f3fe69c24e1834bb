package dev.replan.bench;

import dev.replan.api.format.Formats;
import dev.replan.api.format.JsonText;
import dev.replan.bench.plant.PlantSpec;
import dev.replan.bench.plant.Scenario;
import dev.replan.cli.spi.CommandHost;
import dev.replan.model.InputException;
import dev.replan.model.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code replan generate}. */
@Command(name = "generate", description = "Writes a synthetic plant and its disturbances, to solve, replay or bench.")
public final class GenerateCommand implements Callable<Integer> {
    private static final int MOST_STEPS = 10;
    private static final int MOST_EVENTS = 2000;

    private final CommandHost host;

    @Parameters(paramLabel = "DIR", description = "The folder for shop.json and events.jsonl.")
    private Path folder;

    @Option(names = "--orders", paramLabel = "N", description = "Orders of 5 to 10 operations (default 200).")
    private int orders = 200;

    @Option(names = "--machines", paramLabel = "N", description = "Machines, in cells of about three (default 30).")
    private int machines = 30;

    @Option(names = "--events", paramLabel = "N", description = "Rush orders, failures and cancellations (default 20).")
    private int events = 20;

    @Option(names = "--shifts", description = "Work two shifts on weekdays, with a holiday and a change of the clocks.")
    private boolean shifts;

    @Option(
            names = "--slack",
            paramLabel = "FACTOR",
            description = "Stretches the due dates: 1 is tight (default), 3 loose.")
    private double slack = 1;

    @Option(names = "--seed", paramLabel = "N", description = "Equal seeds give equal plants (default 1).")
    private long seed = 1;

    @Option(names = "--force", description = "Replace the files if they are there.")
    private boolean force;

    public GenerateCommand(CommandHost host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        StudyOptions.within("--orders", orders, 1, Limits.OPERATIONS / MOST_STEPS);
        StudyOptions.within("--machines", machines, 1, Limits.MACHINES);
        StudyOptions.within("--events", events, 0, MOST_EVENTS);
        if (!(slack > 0 && slack <= 10)) {
            throw new InputException("--slack", slack + " is out of range; give a factor above 0 and up to 10");
        }
        for (Path file : List.of(folder.resolve(Scenario.SHOP_FILE), folder.resolve(Scenario.EVENTS_FILE))) {
            if (!force && Files.exists(file)) {
                throw new InputException(file.toString(), "it is there already; give another folder, or --force");
            }
        }
        Scenario plant = new PlantSpec(orders, machines, events, shifts, slack, seed).generate();
        plant.write(folder, host.service(Formats.class), host.service(JsonText.class));
        System.out.println("Wrote " + plant.operations() + " operations to " + folder.resolve(Scenario.SHOP_FILE)
                + " and " + events + " events to " + folder.resolve(Scenario.EVENTS_FILE));
        return 0;
    }
}
