package dev.replan.cli;

import dev.replan.api.format.Formats;
import dev.replan.cli.spi.CommandHost;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Shop;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code replan check}. */
@Command(description = "List a plan's violations; exit 1 if it has any.")
public final class CheckCommand implements Callable<Integer> {
    private static final int INVALID = 1;

    private final CommandHost host;

    @Parameters(index = "0", paramLabel = "SHOP", description = SolveCommand.SHOP)
    private Path shopFile;

    @Parameters(index = "1", paramLabel = "PLAN", description = "A plan, as solve --json prints it.")
    private Path planFile;

    @Mixin
    private PluginsOption plugins;

    public CheckCommand(CommandHost host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        plugins.load(host);
        Formats formats = host.service(Formats.class);
        Shop shop = formats.readShop(shopFile);
        Plan plan = formats.readPlan(planFile, shop);
        List<String> violations = PlanChecker.check(shop, plan);
        if (violations.isEmpty()) {
            String figures = new PlanText(shop).figures(Figures.of(Snapshot.of(shop), plan));
            System.out.println("The plan is valid: " + figures);
            return ExitCode.OK;
        }
        violations.forEach(violation -> System.out.println(Table.printable(violation)));
        System.out.println("The plan has " + PlanText.count(violations.size(), "violation") + ".");
        return INVALID;
    }
}
