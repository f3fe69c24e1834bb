package dev.replan.store;

import dev.replan.api.store.SharedValues;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The shared values, in one table. */
final class SqlValues implements SharedValues {
    private static final String INSERT = "INSERT INTO replan_values (name, content) VALUES (?, ?) ON CONFLICT (name) ";

    private final Database database;

    SqlValues(Database database) {
        this.database = database;
    }

    @Override
    public Optional<String> get(String name) {
        return database.read(
                sql -> sql.first(row -> row.getString(1), "SELECT content FROM replan_values WHERE name = ?", name));
    }

    @Override
    public SortedMap<String, String> list(String prefix) {
        SortedMap<String, String> values = new TreeMap<>();
        database.read(sql -> sql.list(
                        row -> Map.entry(row.getString(1), row.getString(2)),
                        "SELECT name, content FROM replan_values WHERE substr(name, 1, length(?)) = ?",
                        prefix,
                        prefix))
                .forEach(entry -> values.put(entry.getKey(), entry.getValue()));
        return values;
    }

    @Override
    public void put(String name, String value) {
        database.write(sql -> sql.update(INSERT + "DO UPDATE SET content = excluded.content", name, value));
    }

    @Override
    public boolean putIfAbsent(String name, String value) {
        return database.write(sql -> sql.update(INSERT + "DO NOTHING", name, value)) > 0;
    }

    @Override
    public boolean remove(String name) {
        return database.write(sql -> sql.update("DELETE FROM replan_values WHERE name = ?", name)) > 0;
    }
}
