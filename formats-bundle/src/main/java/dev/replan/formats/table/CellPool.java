package dev.replan.formats.table;

import dev.replan.formats.input.FileLimits;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tidies the cells of one shop's tables, keeps each value once, and counts them against the limits. */
final class CellPool {
    private static final Pattern ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]{3,10}[!?])|#{4,}|Err:\\d{3}");
    private static final Pattern PADDING = Pattern.compile(
            "^[\\h\\s\\x00\\u200B\\uFEFF]++|(?<![\\h\\s\\x00\\u200B\\uFEFF])[\\h\\s\\x00\\u200B\\uFEFF]++$");
    private static final Pattern GUARDED = Pattern.compile("'[=+\\-@].*", Pattern.DOTALL);

    private final Map<Object, Object> values = new HashMap<>();
    private long rows;
    private long cells;
    private long characters;

    /** A text as a cell: null when it is blank. */
    @Nullable
    Object text(String raw) {
        Object known = raw.isEmpty() ? "" : values.get(raw);
        if (known == null) {
            FileLimits.check(raw.length(), FileLimits.TEXT_LENGTH, "characters in one cell");
            characters += raw.length();
            FileLimits.check(characters, FileLimits.TABLE_BYTES / 2, "characters of different texts");
            known = keep(raw, tidy(raw));
        }
        return "".equals(known) ? null : known;
    }

    Object number(double number) {
        Object known = values.get(number);
        return known == null ? keep(number, number) : known;
    }

    /** Adds a row to a table's rows, unless it is empty. */
    void add(List<Table.Row> table, int number, @Nullable Object[] row) {
        for (Object cell : row) {
            if (cell != null) {
                cells += row.length;
                FileLimits.check(++rows, FileLimits.ROWS, "rows");
                FileLimits.check(cells, FileLimits.CELLS, "cells");
                table.add(new Table.Row(number, row));
                return;
            }
        }
    }

    private Object keep(Object raw, Object value) {
        values.put(raw, value);
        FileLimits.check(values.size(), FileLimits.DISTINCT_CELLS, "different values");
        return value;
    }

    private static Object tidy(String raw) {
        String text = Normalizer.normalize(PADDING.matcher(raw).replaceAll(""), Normalizer.Form.NFC)
                .replace('\u00A0', ' ');
        if (ERROR.matcher(text).matches()) {
            return new Table.Unreadable(text, "is a spreadsheet error; mend the formula, or type the value");
        }
        // CSV files put an apostrophe before text that a spreadsheet would take for a formula.
        return GUARDED.matcher(text).matches() ? text.substring(1) : text;
    }
}
