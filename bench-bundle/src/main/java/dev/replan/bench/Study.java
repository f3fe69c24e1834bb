package dev.replan.bench;

import dev.replan.cli.spi.CommandHost;
import dev.replan.model.InputException;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A command beneath {@code bench}. */
abstract class Study implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    /** Only picocli reads it. */
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    abstract int run(CommandHost host) throws IOException;

    @Override
    public final Integer call() throws IOException {
        CommandLine.ParseResult before = spec.parent().commandLine().getParseResult();
        if (!before.matchedArgs().isEmpty()) {
            throw new InputException(
                    "bench " + spec.name(),
                    "options and paths before the study's name are not used; put them after it");
        }
        return run(((BenchCommand) spec.parent().userObject()).host());
    }
}
