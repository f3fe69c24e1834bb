package dev.replan.cli;

import dev.replan.cli.spi.CommandHost;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that adds bundles. */
final class PluginsOption {
    @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of further bundles to load.")
    private List<Path> folders = new ArrayList<>();

    void load(CommandHost host) {
        folders.forEach(host::loadPlugins);
    }
}
