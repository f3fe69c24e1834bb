package dev.replan.store;

import java.nio.file.Files;
import java.nio.file.Path;
import javax.sql.DataSource;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** A file in the data folder, in WAL mode and flushed to disk at every commit. */
final class Sqlite implements Dialect {
    private static final int BUSY_MILLIS = 10_000;
    private static final int LOG_BYTES_KEPT = 16 << 20;

    private final Path file;
    private final SQLiteDataSource source;

    Sqlite(Path folder) {
        file = folder.toAbsolutePath().resolve("replan.db");
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setBusyTimeout(BUSY_MILLIS);
        config.setJournalSizeLimit(LOG_BYTES_KEPT);
        config.setGetGeneratedKeys(false);
        source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + file.toUri());
    }

    @Override
    public String name() {
        return "The database " + file;
    }

    @Override
    public DataSource source() {
        return source;
    }

    @Override
    public boolean concurrentWriters() {
        return false;
    }

    @Override
    public boolean exists() {
        return Files.isRegularFile(file);
    }

    @Override
    public void holdSnapshot(Sql sql) {
        // In WAL mode every transaction reads one snapshot.
    }

    @Override
    public void lockSchema(Sql sql) {
        // The folder lock already keeps other processes out.
    }

    @Override
    public ShopLocks locks() {
        return new FolderLock(file.resolveSibling("replan.lock"));
    }
}
