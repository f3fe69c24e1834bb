package dev.replan.formats.table;

import dev.replan.formats.input.DateOrder;
import dev.replan.formats.input.FaultList;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A row of data, whose fields are its table's columns. */
final class TableRow extends CellFields {
    private final Source source;
    private final Table.Row row;
    private final @Nullable String only;

    /** What the rows of a table share. */
    record Source(Header header, Conventions conventions, FaultList faults) {}

    TableRow(Source source, Table.Row row) {
        this(source, row, null);
    }

    private TableRow(Source source, Table.Row row, @Nullable String only) {
        this.source = source;
        this.row = row;
        this.only = only;
    }

    /** The same row with every field but one hidden. */
    TableRow only(String name) {
        return new TableRow(source, row, name);
    }

    @Nullable
    Object cellAt(int column) {
        return row.cell(column);
    }

    /** A field's cell; the row alone when the table has no such column. */
    String place(String name) {
        Header header = source.header();
        int column = header.column(name);
        return column < 0
                ? header.table().place(row)
                : header.table().place(row, column) + " (" + header.heading(column) + ")";
    }

    @Override
    public void fault(String name, String message) {
        source.faults().add(place(name), message);
    }

    @Override
    @Nullable
    Object cell(String name) {
        return only == null || only.equals(name) ? row.cell(source.header().column(name)) : null;
    }

    @Override
    String note(String name) {
        return source.header().note(source.header().column(name));
    }

    @Override
    OptionalDouble parseNumber(String text) {
        return source.conventions().number(text);
    }

    @Override
    protected Optional<DateOrder> dateOrder() {
        return source.conventions().dateOrder();
    }
}
