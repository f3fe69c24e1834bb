package dev.replan.store;

import dev.replan.api.store.Batch;
import dev.replan.api.store.Journal;
import dev.replan.api.store.SharedValues;
import dev.replan.api.store.Store;
import dev.replan.api.store.StoreException;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;

/** The shops of one database, and this process's claims on them. */
final class SqlStore implements Store {
    private final Database database;
    private final ShopLocks locks;

    private SqlStore(Database database, ShopLocks locks) {
        this.database = database;
        this.locks = locks;
    }

    static SqlStore open(Dialect dialect) {
        ShopLocks locks = dialect.locks();
        Database database = null;
        try {
            database = new Database(dialect);
            Migrations.apply(database);
            return new SqlStore(database, locks);
        } catch (StoreException e) {
            if (database != null) {
                database.close();
            }
            locks.close();
            throw e;
        }
    }

    Database database() {
        return database;
    }

    @Override
    public List<String> shops() {
        return database.read(sql -> sql.list(row -> row.getString(1), "SELECT id FROM replan_shops ORDER BY id"));
    }

    @Override
    public Optional<Journal> create(String shop, Batch first) {
        return lock(shop, journal -> journal.create(first));
    }

    @Override
    public Optional<Journal> claim(String shop) {
        return lock(shop, SqlJournal::takeOver);
    }

    private Optional<Journal> lock(String shop, Predicate<SqlJournal> begin) {
        String writer = UUID.randomUUID().toString();
        try {
            if (!locks.acquire(shop, writer)) {
                return Optional.empty();
            }
        } catch (SQLException e) {
            throw database.failure(e);
        }
        SqlJournal journal = new SqlJournal(database, locks, shop, writer);
        boolean begun = false;
        try {
            begun = begin.test(journal);
            return begun ? Optional.of(journal) : Optional.empty();
        } finally {
            if (!begun) {
                journal.close();
            }
        }
    }

    @Override
    public void heartbeat() {
        try {
            locks.renew();
        } catch (SQLException e) {
            throw database.failure(e);
        }
    }

    @Override
    public SharedValues values() {
        return new SqlValues(database);
    }

    @Override
    public void close() {
        database.close();
        locks.close();
    }
}
