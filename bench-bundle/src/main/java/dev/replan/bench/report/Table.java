package dev.replan.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A table whose first column names the rows and whose others hold figures. */
public final class Table implements Block {
    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    public Table(List<String> header) {
        this.header = List.copyOf(header);
    }

    public Table(String... header) {
        this(List.of(header));
    }

    public Table row(List<String> cells) {
        if (cells.size() != header.size()) {
            throw new IllegalArgumentException(cells + " does not fit under " + header);
        }
        rows.add(List.copyOf(cells));
        return this;
    }

    public Table row(String... cells) {
        return row(List.of(cells));
    }

    @Override
    public String markdown() {
        return markdown(header) + "|---|" + "---:|".repeat(header.size() - 1) + "\n"
                + rows.stream().map(Table::markdown).collect(Collectors.joining());
    }

    private static String markdown(List<String> cells) {
        return cells.stream().map(Text::markdown).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    @Override
    public String html() {
        return rows.stream()
                .map(row -> html("td", row))
                .collect(Collectors.joining("", "<table>\n" + html("th", header), "</table>\n"));
    }

    private static String html(String tag, List<String> cells) {
        return cells.stream()
                .map(cell -> "<" + tag + ">" + Text.xml(cell) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }
}
