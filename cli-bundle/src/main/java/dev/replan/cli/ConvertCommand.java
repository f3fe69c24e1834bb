package dev.replan.cli;

import dev.replan.api.format.Formats;
import dev.replan.cli.spi.CommandHost;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code replan convert}. */
@Command(description = "Write a shop in another format.")
public final class ConvertCommand implements Callable<Integer> {
    private final CommandHost host;

    @Parameters(index = "0", paramLabel = "SHOP", description = SolveCommand.SHOP)
    private Path shopFile;

    @Parameters(index = "1", paramLabel = "TARGET", description = "A .json or .xlsx file, or a folder for CSV files.")
    private Path target;

    @Option(names = "--force", description = "Replace files that exist.")
    private boolean force;

    @Mixin
    private PluginsOption plugins;

    public ConvertCommand(CommandHost host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        if (!force) {
            Targets.checkUnused(target);
        }
        plugins.load(host);
        Formats formats = host.service(Formats.class);
        formats.writeShop(formats.readShop(shopFile), target);
        System.out.println("Wrote " + target);
        return ExitCode.OK;
    }
}
