package dev.replan.cli;

import dev.replan.api.format.Formats;
import dev.replan.api.format.Report;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.Scheduler;
import dev.replan.cli.spi.CommandHost;
import dev.replan.model.InputException;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code replan solve}. */
@Command(description = "Plan a shop from nothing.")
public final class SolveCommand implements Callable<Integer> {
    static final String SHOP = "A .json or .xlsx file, a folder of CSV files, or a benchmark file.";

    private final CommandHost host;

    @Parameters(paramLabel = "SHOP", description = SHOP)
    private Path shopFile;

    @Mixin
    private OutputOptions output;

    @Mixin
    private PlanningOptions planning;

    public SolveCommand(CommandHost host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        Policy policy = planning.prepare(host);
        Formats formats = host.service(Formats.class);
        output.check(formats, List.of(shopFile));
        Snapshot snapshot = Snapshot.of(formats.readShop(shopFile));
        PlanText text = new PlanText(snapshot.shop());

        Revision revision;
        try (ProgressLine progress = ProgressLine.start(plan -> text.figures(Figures.of(snapshot, plan)))) {
            revision = host.service(Scheduler.class).first(snapshot, policy, progress.control());
        } catch (InputException refused) {
            throw refused.within(shopFile.toString());
        }

        if (output.wantsText()) {
            System.out.println(text.rows(revision.plan()));
            System.out.print(text.summary(revision));
        } else {
            // A bare plan has no field for them, and a strategy that failed must not pass unseen.
            revision.notices().forEach(notice -> System.err.println("replan: " + Table.printable(notice)));
        }
        output.deliver(formats, Report.of(snapshot, revision.plan()));
        return ExitCode.OK;
    }
}
