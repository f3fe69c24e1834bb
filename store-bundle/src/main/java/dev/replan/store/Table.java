package dev.replan.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** The tables that a backup holds, with their columns in the order written. */
enum Table {
    SHOPS("replan_shops", "id, writer", Cell.TEXT, Cell.TEXT),
    CHECKPOINTS("replan_checkpoints", "shop, state", Cell.TEXT, Cell.BYTES),
    EVENTS(
            "replan_events",
            "shop, sequence, id, body, submission, received",
            Cell.TEXT,
            Cell.NUMBER,
            Cell.BYTES,
            Cell.TEXT,
            Cell.NUMBER,
            Cell.NUMBER),
    REVISIONS("replan_revisions", "shop, number, summary", Cell.TEXT, Cell.NUMBER, Cell.TEXT),
    PLANS("replan_plans", "shop, number, plan", Cell.TEXT, Cell.NUMBER, Cell.BYTES),
    VALUES("replan_values", "name, content", Cell.TEXT, Cell.TEXT);

    private static final int ROWS_AT_ONCE = 200;

    private final String table;
    private final String columns;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Cell> cells;

    private enum Cell {
        TEXT,
        NUMBER,
        BYTES
    }

    Table(String table, String columns, Cell... cells) {
        this.table = table;
        this.columns = columns;
        this.cells = List.of(cells);
    }

    /** Writes every row, each after a true and the last before a false, and returns how many. */
    int dump(Sql sql, DataOutputStream out) throws SQLException, IOException {
        int count = 0;
        try (PreparedStatement select = sql.connection().prepareStatement("SELECT " + columns + " FROM " + table)) {
            select.setFetchSize(ROWS_AT_ONCE);
            try (ResultSet row = select.executeQuery()) {
                for (; row.next(); count++) {
                    out.writeBoolean(true);
                    writeRow(row, out);
                }
            }
        }
        out.writeBoolean(false);
        return count;
    }

    private void writeRow(ResultSet row, DataOutputStream out) throws SQLException, IOException {
        for (int column = 1; column <= cells.size(); column++) {
            Cell cell = cells.get(column - 1);
            if (cell == Cell.NUMBER) {
                out.writeLong(row.getLong(column));
            } else {
                byte[] bytes = cell == Cell.TEXT
                        ? row.getString(column).getBytes(StandardCharsets.UTF_8)
                        : row.getBytes(column);
                out.writeInt(bytes.length);
                out.write(bytes);
            }
        }
    }

    /** Inserts what {@link #dump} wrote, and returns how many rows. */
    int load(Sql sql, DataInputStream in) throws SQLException, IOException {
        String insert = "INSERT INTO " + table + " (" + columns + ") VALUES (?" + ", ?".repeat(cells.size() - 1) + ")"
                + (this == VALUES ? " ON CONFLICT (name) DO UPDATE SET content = excluded.content" : "");
        List<List<Object>> rows = new ArrayList<>();
        int count = 0;
        for (; in.readBoolean(); count++) {
            rows.add(readRow(in));
            if (rows.size() == ROWS_AT_ONCE) {
                sql.updateEach(insert, rows, row -> row);
                rows.clear();
            }
        }
        sql.updateEach(insert, rows, row -> row);
        return count;
    }

    private List<Object> readRow(DataInputStream in) throws IOException {
        List<Object> row = new ArrayList<>();
        for (Cell cell : cells) {
            row.add(
                    switch (cell) {
                        case NUMBER -> in.readLong();
                        case TEXT -> new String(readBytes(in), StandardCharsets.UTF_8);
                        case BYTES -> readBytes(in);
                    });
        }
        return row;
    }

    private static byte[] readBytes(DataInputStream in) throws IOException {
        int length = in.readInt();
        byte[] bytes = in.readNBytes(Math.max(length, 0));
        if (bytes.length != length) {
            throw new EOFException("it ends in the middle of a row");
        }
        return bytes;
    }
}
