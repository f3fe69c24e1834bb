package dev.replan.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.replan.api.store.StoreException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** A pool of connections that runs reads and transactions, and words their failures. */
final class Database implements AutoCloseable {
    private static final int CONNECTIONS = 8;
    private static final long WAIT_MILLIS = 3_000;

    private final Dialect dialect;
    private final HikariDataSource pool;
    private final Lock writeTurn = new ReentrantLock(true);

    /** Statements that give a result. */
    interface Work<T> {
        T run(Sql sql) throws SQLException;
    }

    Database(Dialect dialect) {
        this.dialect = dialect;
        // One direct connection first: the pool would report a wrong password as a time-out.
        try (Connection probe = dialect.source().getConnection()) {
            probe.getMetaData();
        } catch (SQLException e) {
            throw failure(e);
        }
        HikariConfig config = new HikariConfig();
        config.setDataSource(dialect.source());
        config.setPoolName("replan-store");
        config.setMaximumPoolSize(CONNECTIONS);
        config.setMinimumIdle(1);
        config.setConnectionTimeout(WAIT_MILLIS);
        config.setValidationTimeout(WAIT_MILLIS / 2);
        config.setInitializationFailTimeout(-1);
        pool = new HikariDataSource(config);
    }

    Dialect dialect() {
        return dialect;
    }

    <T> T read(Work<T> work) {
        try (Connection connection = pool.getConnection()) {
            return work.run(new Sql(connection));
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    /** Runs reads that all see the database as it was at one moment. */
    <T> T readConsistently(Work<T> work) {
        return transaction(sql -> {
            dialect.holdSnapshot(sql);
            return work.run(sql);
        });
    }

    <T> T write(Work<T> work) {
        if (dialect.concurrentWriters()) {
            return transaction(work);
        }
        writeTurn.lock();
        try {
            return transaction(work);
        } finally {
            writeTurn.unlock();
        }
    }

    private <T> T transaction(Work<T> work) {
        try (Connection connection = pool.getConnection()) {
            boolean committed = false;
            try {
                connection.setAutoCommit(false);
                T result = work.run(new Sql(connection));
                connection.commit();
                committed = true;
                return result;
            } finally {
                if (!committed) {
                    // After a full disk the driver and the database disagree on whether a transaction is open.
                    pool.evictConnection(connection);
                }
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    StoreException failure(SQLException e) {
        Throwable told = e.getCause() instanceof SQLException cause ? cause : e;
        return new StoreException(dialect.name() + " cannot be used: " + told.getMessage(), e);
    }

    @Override
    public void close() {
        pool.close();
    }
}
