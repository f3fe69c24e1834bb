package dev.replan.store;

import dev.replan.api.store.StoreException;
import java.nio.file.Path;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** What differs between the two databases. */
interface Dialect {
    static Dialect of(Path folder, @Nullable String jdbcUrl) {
        if (jdbcUrl == null) {
            return new Sqlite(folder);
        }
        if (jdbcUrl.startsWith("jdbc:postgresql:")) {
            return new Postgres(jdbcUrl);
        }
        throw new StoreException("The database URL must look like jdbc:postgresql://HOST:5432/DATABASE?user=NAME."
                + " Leave it out to use SQLite in the data folder");
    }

    /** Names the database in messages, without any password. */
    String name();

    DataSource source();

    /** Tells whether several transactions, of this process or another, may write at once. */
    boolean concurrentWriters();

    /** Tells whether there is a database to connect to, without creating one. */
    boolean exists();

    /** Makes the rest of the transaction read one snapshot. */
    void holdSnapshot(Sql sql) throws SQLException;

    /** Keeps other instances from migrating until the transaction ends. */
    void lockSchema(Sql sql) throws SQLException;

    ShopLocks locks();
}
