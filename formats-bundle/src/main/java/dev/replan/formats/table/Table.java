package dev.replan.formats.table;

import dev.replan.formats.input.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A sheet or a CSV file, without its empty rows.
 *
 * @param name the sheet's name, or the file's without its extension
 * @param place how messages name it; empty for a file that stands alone
 * @param separator what separates the fields of a CSV file, or {@link #WORKBOOK}
 */
record Table(String name, String place, char separator, List<Row> rows) {
    static final char WORKBOOK = 0;
    private static final int LETTERS = 26;

    /**
     * A row whose cells are texts, {@code Double}s, {@link Unreadable}s or null.
     *
     * @param number its number as a spreadsheet shows it
     */
    record Row(int number, @Nullable Object[] cells) {
        @Nullable
        Object cell(int column) {
            return column >= 0 && column < cells.length ? cells[column] : null;
        }

        /** A cell as text; empty when it has no value. */
        String text(int column) {
            return Table.text(cell(column));
        }

        List<String> texts() {
            return Arrays.stream(cells).map(Table::text).toList();
        }
    }

    /** A cell that shows an error, or a formula that was never calculated. */
    record Unreadable(String shown, String problem) {
        @Override
        public String toString() {
            return shown;
        }
    }

    static String text(@Nullable Object cell) {
        return cell instanceof Double number ? Words.number(number) : Objects.toString(cell, "");
    }

    String place(Row row) {
        return (place.isEmpty() ? "" : place + ", ") + "row " + row.number();
    }

    String place(Row row, int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
            letters.insert(0, (char) ('A' + rest % LETTERS));
        }
        return place(row) + ", column " + letters;
    }
}
