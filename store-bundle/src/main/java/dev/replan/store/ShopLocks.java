package dev.replan.store;

import java.sql.SQLException;

/** Gives each shop one writer. A lock is known by the name that its writer chose. */
interface ShopLocks extends AutoCloseable {
    boolean acquire(String shop, String writer) throws SQLException;

    boolean holds(String shop, String writer);

    void release(String shop, String writer);

    /** Tells the database that this process lives, and forgets locks that were lost. */
    void renew() throws SQLException;

    @Override
    void close();
}
