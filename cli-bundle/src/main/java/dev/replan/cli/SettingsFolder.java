package dev.replan.cli;

import dev.replan.cli.spi.CommandHost;
import dev.replan.model.InputException;
import java.nio.file.Path;
import java.util.Map;

/** Has File Install carry a folder's {@code .cfg} files into Config Admin. */
final class SettingsFolder {

    private SettingsFolder() {}

    static void watch(CommandHost host, Path folder) {
        String path = folder.toAbsolutePath().toString();
        if (path.contains(",")) {
            throw new InputException(path, "a folder with a comma in its path cannot be watched; use another");
        }
        Map.of(
                        "dir", path,
                        "filter", "[^.].*\\.cfg",
                        "subdir.mode", "skip",
                        "poll", "500",
                        "noInitialDelay", "true",
                        "enableConfigSave", "false",
                        "configEncoding", "UTF-8",
                        "log.default", "JUL",
                        "tmpdir", host.context().getDataFile("fileinstall").toString())
                .forEach((key, value) -> host.setProperty("felix.fileinstall." + key, value));
        host.start("org.apache.felix.fileinstall");
    }
}
