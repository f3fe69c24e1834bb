package dev.replan.store;

import dev.replan.api.store.StoreException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.Objects;

/** Brings the schema up to date from the numbered scripts beside this class, in one transaction. */
final class Migrations {
    static final int LATEST = 1;

    private Migrations() {}

    static void apply(Database database) {
        database.write(sql -> {
            database.dialect().lockSchema(sql);
            sql.execute("CREATE TABLE IF NOT EXISTS replan_schema (version INTEGER PRIMARY KEY)");
            for (int version = version(sql) + 1; version <= LATEST; version++) {
                for (String statement : script(version).split(";", -1)) {
                    if (!statement.isBlank()) {
                        sql.execute(statement);
                    }
                }
                sql.update("INSERT INTO replan_schema (version) VALUES (?)", version);
            }
            return LATEST;
        });
    }

    /** Returns the schema's version, and refuses one that a later release wrote. */
    static int version(Sql sql) throws SQLException {
        int version = sql.first(row -> row.getInt(1), "SELECT MAX(version) FROM replan_schema")
                .orElse(0);
        if (version > LATEST) {
            throw new StoreException("The database has schema version " + version + ", and this release knows up to "
                    + LATEST + ". Run the newer release of Replan, or restore a backup made by this one");
        }
        return version;
    }

    private static String script(int version) {
        try (InputStream in = Migrations.class.getResourceAsStream("migration-" + version + ".sql")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
