package dev.replan.service.cli;

import dev.replan.cli.spi.CommandHost;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Fills an empty store from a backup. */
@Command(name = "restore", description = "Fills a new data folder or an empty PostgreSQL database from a backup.")
public final class RestoreCommand implements Callable<Integer> {
    private final CommandHost host;

    @Mixin
    private final StoreOptions store = new StoreOptions();

    @Parameters(paramLabel = "FILE", description = "A backup, from either database.")
    private Path file;

    public RestoreCommand(CommandHost host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        String database = store.database();
        int shops = StoreOptions.withStores(host, stores -> stores.restore(store.folder(), database, file));
        System.out.println("Restored " + shops + (shops == 1 ? " shop from " : " shops from ") + file);
        return 0;
    }
}
