package dev.replan.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** PostgreSQL session locks, all on one connection. They lapse when this process dies, freezes or is cut off. */
final class AdvisoryLocks implements ShopLocks {
    private static final Logger LOG = LoggerFactory.getLogger(AdvisoryLocks.class);
    private static final String KEY = "hashtextextended('replan/' || current_schema() || '/' || ?, 0)";

    private final DataSource source;
    private final Map<String, String> writers = new ConcurrentHashMap<>();
    private @Nullable Connection session;

    AdvisoryLocks(DataSource source) {
        this.source = source;
    }

    @Override
    public synchronized boolean acquire(String shop, String writer) throws SQLException {
        if (writers.containsKey(shop) || !ask("SELECT pg_try_advisory_lock(" + KEY + ")", shop)) {
            return false;
        }
        writers.put(shop, writer);
        return true;
    }

    @Override
    public boolean holds(String shop, String writer) {
        return writer.equals(writers.get(shop));
    }

    @Override
    public synchronized void release(String shop, String writer) {
        if (writers.remove(shop, writer)) {
            try {
                ask("SELECT pg_advisory_unlock(" + KEY + ")", shop);
            } catch (SQLException e) {
                LOG.debug("The lock on shop {} ended with its session", shop, e);
            }
        }
    }

    @Override
    public synchronized void renew() throws SQLException {
        ask("SELECT true");
    }

    private boolean ask(String query, Object... values) throws SQLException {
        try {
            return connected().first(row -> row.getBoolean(1), query, values).orElse(false);
        } catch (SQLException e) {
            close();
            throw e;
        }
    }

    private Sql connected() throws SQLException {
        if (session != null) {
            return new Sql(session);
        }
        session = source.getConnection();
        Sql sql = new Sql(session);
        sql.execute("SET idle_session_timeout = '20s'");
        return sql;
    }

    @Override
    public synchronized void close() {
        writers.clear();
        try {
            if (session != null) {
                session.close();
            }
        } catch (SQLException e) {
            LOG.debug("The lock session was closed already", e);
        }
        session = null;
    }
}
