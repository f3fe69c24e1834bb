package dev.replan.store;

import dev.replan.api.store.Batch;
import dev.replan.api.store.Journal;
import dev.replan.api.store.StoreException;
import dev.replan.api.store.StoredEvent;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One shop's rows. The lock chooses the writer; the name in the shop's row fences off an earlier writer that has not
 * yet noticed the loss of its lock.
 */
final class SqlJournal implements Journal {
    private static final int IDS_A_QUERY = 500;

    private final Database database;
    private final ShopLocks locks;
    private final String shop;
    private final String writer;

    SqlJournal(Database database, ShopLocks locks, String shop, String writer) {
        this.database = database;
        this.locks = locks;
        this.shop = shop;
        this.writer = writer;
    }

    boolean create(Batch first) {
        return database.write(sql -> {
            String insert = "INSERT INTO replan_shops (id, writer) VALUES (?, ?) ON CONFLICT (id) DO NOTHING";
            return sql.update(insert, shop, writer) > 0 && insert(sql, first);
        });
    }

    /** Waits for any transaction of the earlier writer, so what is read afterwards is final. */
    boolean takeOver() {
        return database.write(sql -> sql.update("UPDATE replan_shops SET writer = ? WHERE id = ?", writer, shop)) > 0;
    }

    @Override
    public boolean held() {
        return locks.holds(shop, writer);
    }

    @Override
    public Set<String> known(Collection<String> eventIds) {
        List<String> ids = List.copyOf(eventIds);
        Set<String> known = new HashSet<>();
        for (int from = 0; from < ids.size(); from += IDS_A_QUERY) {
            List<Object> values = new ArrayList<>(List.of(shop));
            ids.subList(from, Math.min(ids.size(), from + IDS_A_QUERY)).forEach(id -> values.add(bytes(id)));
            String query =
                    "SELECT id FROM replan_events WHERE shop = ? AND id IN (?" + ", ?".repeat(values.size() - 2) + ")";
            known.addAll(database.read(sql -> sql.list(row -> text(row.getBytes(1)), query, values.toArray())));
        }
        return known;
    }

    @Override
    public void append(Batch batch) {
        fenced(sql -> insert(sql, batch));
    }

    private boolean insert(Sql sql, Batch batch) throws SQLException {
        sql.updateEach(
                "INSERT INTO replan_events (shop, sequence, id, body, submission, received) VALUES (?, ?, ?, ?, ?, ?)",
                batch.events(),
                event -> List.of(
                        shop, event.sequence(), bytes(event.id()), event.json(), event.submission(), event.received()));
        sql.updateEach(
                "INSERT INTO replan_revisions (shop, number, summary) VALUES (?, ?, ?)",
                batch.revisions(),
                revision -> List.of(shop, revision.number(), revision.summary()));
        sql.updateEach(
                "INSERT INTO replan_plans (shop, number, plan) VALUES (?, ?, ?)",
                batch.revisions(),
                revision -> List.of(shop, revision.number(), revision.plan()));
        sql.updateEach(
                "INSERT INTO replan_checkpoints (shop, state) VALUES (?, ?)"
                        + " ON CONFLICT (shop) DO UPDATE SET state = excluded.state",
                batch.checkpoint().stream().toList(),
                state -> List.of(shop, state));
        return true;
    }

    @Override
    public byte[] checkpoint() {
        return database.read(sql ->
                        sql.first(row -> row.getBytes(1), "SELECT state FROM replan_checkpoints WHERE shop = ?", shop))
                .orElseThrow(() -> new StoreException("Shop " + shop + " has no checkpoint. Restore a backup"));
    }

    @Override
    public List<StoredEvent> events(long after, int limit) {
        return database.read(sql -> sql.list(
                row -> new StoredEvent(
                        row.getLong(1), text(row.getBytes(2)), row.getString(3), row.getLong(4), row.getLong(5)),
                "SELECT sequence, id, body, submission, received FROM replan_events WHERE shop = ? AND sequence > ?"
                        + " ORDER BY sequence LIMIT ?",
                shop,
                after,
                limit));
    }

    @Override
    public List<String> summaries(long before, int limit) {
        return database.read(sql -> sql.list(
                row -> row.getString(1),
                "SELECT summary FROM replan_revisions WHERE shop = ? AND number < ? ORDER BY number DESC LIMIT ?",
                shop,
                before,
                limit));
    }

    @Override
    public Optional<byte[]> plan(long revision) {
        return database.read(sql -> sql.first(
                row -> row.getBytes(1), "SELECT plan FROM replan_plans WHERE shop = ? AND number = ?", shop, revision));
    }

    @Override
    public void prune(long plansBefore, long summariesBefore) {
        fenced(sql -> sql.update("DELETE FROM replan_plans WHERE shop = ? AND number < ?", shop, plansBefore)
                + sql.update("DELETE FROM replan_revisions WHERE shop = ? AND number < ?", shop, summariesBefore));
    }

    @Override
    public void delete() {
        fenced(sql -> {
            for (String table : List.of("replan_events", "replan_revisions", "replan_plans", "replan_checkpoints")) {
                sql.update("DELETE FROM " + table + " WHERE shop = ?", shop);
            }
            return sql.update("DELETE FROM replan_shops WHERE id = ?", shop);
        });
        close();
    }

    private <T> void fenced(Database.Work<T> work) {
        String query = "SELECT id FROM replan_shops WHERE id = ? AND writer = ?"
                + (database.dialect().concurrentWriters() ? " FOR SHARE" : "");
        database.write(sql -> {
            if (!held()
                    || sql.first(row -> row.getString(1), query, shop, writer).isEmpty()) {
                throw new StoreException("This instance no longer holds the lock on shop " + shop);
            }
            return work.run(sql);
        });
    }

    @Override
    public void close() {
        locks.release(shop, writer);
    }

    /** Ids are kept as bytes because PostgreSQL's text cannot hold every character. */
    private static byte[] bytes(String id) {
        return id.getBytes(StandardCharsets.UTF_8);
    }

    private static String text(byte[] id) {
        return new String(id, StandardCharsets.UTF_8);
    }
}
