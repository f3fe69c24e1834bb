package dev.replan.service.cli;

import dev.replan.cli.spi.CommandHost;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Copies the store to a file. */
@Command(name = "backup", description = "Writes all shops, events, plans and tokens to a file. The service may run.")
public final class BackupCommand implements Callable<Integer> {
    private final CommandHost host;

    @Mixin
    private final StoreOptions store = new StoreOptions();

    @Parameters(paramLabel = "FILE", description = "The backup to write. An earlier one is replaced.")
    private Path file;

    public BackupCommand(CommandHost host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        String database = store.database();
        int shops = StoreOptions.withStores(host, stores -> stores.backup(store.folder(), database, file));
        System.out.println("Backed up " + shops + (shops == 1 ? " shop to " : " shops to ") + file);
        return 0;
    }
}
