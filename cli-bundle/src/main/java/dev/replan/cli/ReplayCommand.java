package dev.replan.cli;

import dev.replan.api.format.Formats;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Scheduler;
import dev.replan.cli.spi.CommandHost;
import dev.replan.model.InputException;
import dev.replan.model.event.Event;
import dev.replan.model.plan.Plan;
import dev.replan.model.shop.Shop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code replan replay}. */
@Command(description = "Start from a plan, or solve first, and answer each event of a file.")
public final class ReplayCommand implements Callable<Integer> {
    private final CommandHost host;

    @Parameters(index = "0", paramLabel = "SHOP", description = SolveCommand.SHOP)
    private Path shopFile;

    @Parameters(index = "1", paramLabel = "EVENTS", description = "Events, one JSON object a line.")
    private Path eventsFile;

    @Option(names = "--plan", paramLabel = "PLAN", description = "The plan in force, as solve --json prints it.")
    private @Nullable Path planFile;

    @Mixin
    private OutputOptions output;

    @Mixin
    private PlanningOptions planning;

    public ReplayCommand(CommandHost host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        Policy policy = planning.prepare(host);
        Formats formats = host.service(Formats.class);
        output.check(
                formats,
                Stream.concat(Stream.of(shopFile, eventsFile), Stream.ofNullable(planFile))
                        .toList());
        Shop shop = formats.readShop(shopFile);
        List<Event> events = formats.readEvents(eventsFile, shop);
        Optional<Plan> start = Optional.ofNullable(planFile).map(file -> formats.readPlan(file, shop));

        PlanText text = new PlanText(shop);
        ReplayReport report = new ReplayReport(shop);
        try (ProgressLine progress = ProgressLine.start(text::end)) {
            host.service(Scheduler.class).replay(shop, start, events, policy, progress.control(), step -> {
                int number = report.add(step, output.wantsReport());
                progress.next("Revision " + (number + 1), () -> {
                    if (output.wantsText()) {
                        System.out.print(text.step(number, step));
                    }
                });
            });
        } catch (InputException refused) {
            Path culprit = report.isEmpty() ? Objects.requireNonNullElse(planFile, shopFile) : eventsFile;
            throw refused.within(culprit.toString());
        }
        if (output.wantsReport()) {
            output.deliver(formats, report.build());
        }
        return ExitCode.OK;
    }
}
