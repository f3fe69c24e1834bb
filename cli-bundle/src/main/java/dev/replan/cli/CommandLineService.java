package dev.replan.cli;

import dev.replan.cli.spi.CommandHost;
import java.util.List;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Runs a command line and returns its exit status. The launcher calls it. */
@Component(property = "replan.role=command-line")
public final class CommandLineService implements ToIntFunction<String[]> {
    private static final int HELP_WIDTH = 100;

    private final BundleContext context;

    @Activate
    public CommandLineService(BundleContext context) {
        this.context = context;
    }

    @Override
    public int applyAsInt(String[] arguments) {
        CommandHost host = new FrameworkHost(context);
        List<DeclaredCommand> all = DeclaredCommand.in(context.getBundles());
        // Loading a command resolves its bundle, so load the others only when they have to be listed.
        List<DeclaredCommand> named = all.stream()
                .filter(command -> arguments.length > 0 && command.name().equals(arguments[0]))
                .toList();
        CommandLine root = new CommandLine(new RootCommand());
        root.getCommandSpec().version("Replan " + context.getBundle().getVersion());
        for (DeclaredCommand command : named.isEmpty() ? all : named) {
            root.addSubcommand(command.name(), withHelp(new CommandLine(command.create(host))));
        }
        Failures failures = new Failures();
        root.setParameterExceptionHandler(failures)
                .setExecutionExceptionHandler(failures)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(HELP_WIDTH);
        try {
            return root.execute(arguments);
        } catch (OutOfMemoryError exhausted) {
            return Failures.outOfMemory(root);
        }
    }

    private static CommandLine withHelp(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        spec.usageMessage().abbreviateSynopsis(true).sortOptions(false);
        if (spec.findOption("--help") == null) {
            spec.addOption(OptionSpec.builder("-h", "--help")
                    .usageHelp(true)
                    .description("Show this help.")
                    .build());
        }
        return command;
    }
}
