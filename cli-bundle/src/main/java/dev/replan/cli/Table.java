package dev.replan.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Text in aligned columns. */
final class Table {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final List<List<String>> rows = new ArrayList<>();

    Table(String... header) {
        add(header);
    }

    /** Ids come from files, and must not be able to move the terminal's cursor. */
    static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    void add(String... cells) {
        rows.add(List.of(cells).stream().map(Table::printable).toList());
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                line.append(row.get(column))
                        .append(" ".repeat(widths[column] - row.get(column).length() + 2));
            }
            text.append(line.toString().stripTrailing()).append(System.lineSeparator());
        }
        return text.toString();
    }
}
