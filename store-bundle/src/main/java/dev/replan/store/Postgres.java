package dev.replan.store;

import dev.replan.api.store.StoreException;
import java.sql.SQLException;
import java.util.Objects;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;

/** A PostgreSQL database, which several instances may share. */
final class Postgres implements Dialect {
    private static final int CONNECT_SECONDS = 5;
    private static final int SILENCE_SECONDS = 30;

    private final PGSimpleDataSource source = new PGSimpleDataSource();

    Postgres(String jdbcUrl) {
        try {
            source.setUrl(jdbcUrl);
        } catch (IllegalArgumentException e) {
            // The driver's message would repeat the password.
            throw new StoreException(
                    "The database URL cannot be read. Write it as jdbc:postgresql://HOST:5432/DATABASE?user=NAME");
        }
        if (!jdbcUrl.contains("connectTimeout=")) {
            source.setConnectTimeout(CONNECT_SECONDS);
        }
        if (!jdbcUrl.contains("socketTimeout=")) {
            source.setSocketTimeout(SILENCE_SECONDS);
        }
        // A writer that freezes inside a transaction must not keep its successor waiting on its row lock.
        source.setOptions(Objects.requireNonNullElse(source.getOptions(), "")
                + " -c idle_in_transaction_session_timeout=20s -c synchronous_commit=on");
        source.setTcpKeepAlive(true);
        source.setApplicationName("replan");
    }

    @Override
    public String name() {
        return "The PostgreSQL database " + source.getDatabaseName() + " on " + source.getServerNames()[0];
    }

    @Override
    public DataSource source() {
        return source;
    }

    @Override
    public boolean concurrentWriters() {
        return true;
    }

    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public void holdSnapshot(Sql sql) throws SQLException {
        sql.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY");
    }

    @Override
    public void lockSchema(Sql sql) throws SQLException {
        sql.execute("SELECT pg_advisory_xact_lock(hashtextextended('replan-schema', 0))");
    }

    @Override
    public ShopLocks locks() {
        return new AdvisoryLocks(source);
    }
}
