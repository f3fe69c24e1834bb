package dev.replan.cli;

import dev.replan.api.schedule.Scheduler;
import dev.replan.api.schedule.StrategyInfo;
import dev.replan.api.strategy.Parameter;
import dev.replan.cli.spi.CommandHost;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code replan strategies}. */
@Command(description = "List the installed strategies.")
public final class StrategiesCommand implements Runnable {
    private final CommandHost host;

    @Option(names = "--parameters", description = "List each strategy's own parameters instead.")
    private boolean parameters;

    @Mixin
    private PluginsOption plugins;

    public StrategiesCommand(CommandHost host) {
        this.host = host;
    }

    @Override
    public void run() {
        plugins.load(host);
        List<StrategyInfo> strategies = host.service(Scheduler.class).strategies();
        System.out.print(parameters ? parameterTable(strategies) : strategyTable(strategies));
    }

    private static Table strategyTable(List<StrategyInfo> strategies) {
        Table table = new Table("Strategy", "Bundle", "Version");
        strategies.forEach(strategy -> table.add(strategy.name(), strategy.bundle(), strategy.version()));
        return table;
    }

    private static Table parameterTable(List<StrategyInfo> strategies) {
        Table table = new Table("Parameter", "Default", "Meaning");
        for (StrategyInfo strategy : strategies) {
            for (Parameter parameter : strategy.parameters()) {
                table.add(strategy.name() + "." + parameter.name(), parameter.fallback(), parameter.description());
            }
        }
        return table;
    }
}
