package dev.replan.formats.table;

import dev.replan.formats.input.Durations;
import dev.replan.formats.input.FaultList;
import dev.replan.formats.input.Words;
import dev.replan.model.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Where a table's columns are. A title may stand above the header, and units or machines' names below it. */
final class Header {
    static final int ROWS_SEARCHED = 50;
    private static final Logger LOG = LoggerFactory.getLogger(Header.class);
    private static final Set<String> DURATIONS = Set.of("time", "unitTime", "unitPrep", "fixture");
    private static final Set<String> TOTALS = Set.of("total", "totals", "grandtotal", "sum", "summe", "合计", "总计");

    private final Table table;
    private final TableKind kind;
    private final FaultList faults;
    private final int index;
    private final Table.Row row;
    private final List<String> headings;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<Integer, String> notes = new HashMap<>();
    private final List<Integer> others = new ArrayList<>();
    private int firstData;

    private Header(Table table, TableKind kind, int index, FaultList faults) {
        this.table = table;
        this.kind = kind;
        this.index = index;
        this.faults = faults;
        row = table.rows().get(index);
        headings = new ArrayList<>(row.texts());
        firstData = index + 1;
        if (firstData < table.rows().size() && continuesHeader(table.rows().get(firstData))) {
            joinSecondRow(table.rows().get(firstData++));
        }
        IntStream.range(0, headings.size()).forEach(this::assign);
    }

    /** The header of a table of this kind. That it has none is a fault. */
    static Optional<Header> of(Table table, TableKind kind, FaultList faults) {
        int index = find(table, kind);
        if (index >= 0) {
            return Optional.of(new Header(table, kind, index, faults));
        }
        Table.Row nearest = table.rows().stream()
                .limit(ROWS_SEARCHED)
                .max(Comparator.comparingInt(each -> kind.found(each.texts()).size()))
                .orElseThrow();
        List<String> missing = new ArrayList<>(kind.required());
        missing.removeAll(kind.found(nearest.texts()));
        faults.add(
                table.place(nearest),
                "the header " + FaultList.quote(String.join(", ", nearest.texts())) + " has no column \""
                        + String.join("\" or \"", missing) + "\"; name the columns from "
                        + String.join(", ", kind.columns()));
        return Optional.empty();
    }

    /** The index of the row that names most of a kind's columns, or -1. */
    static int find(Table table, TableKind kind) {
        int best = -1;
        int bestScore = 0;
        for (int index = 0; index < Math.min(ROWS_SEARCHED, table.rows().size()); index++) {
            int score = kind.score(table.rows().get(index).texts());
            if (score > bestScore) {
                best = index;
                bestScore = score;
            }
        }
        return best;
    }

    Table table() {
        return table;
    }

    List<Table.Row> rowsAbove() {
        return table.rows().subList(0, index);
    }

    /** The rows of data, without repeats of the header and a last row of totals. */
    List<Table.Row> data() {
        List<Table.Row> data =
                new ArrayList<>(table.rows().subList(firstData, table.rows().size()));
        data.removeIf(each -> Arrays.equals(each.cells(), row.cells()));
        if (!data.isEmpty() && isTotal(data.get(data.size() - 1))) {
            LOG.warn("{}: the totals are left out", table.place(data.remove(data.size() - 1)));
        }
        for (Table.Row each : data) {
            for (int column = headings.size();
                    table.separator() != Table.WORKBOOK && column < each.cells().length;
                    column++) {
                if (each.cell(column) != null) {
                    faults.add(
                            table.place(each, column),
                            FaultList.quote(each.text(column))
                                    + " is beyond the header's last column; put quotes around any value that holds the separator");
                }
            }
        }
        return data;
    }

    /** The index of a column, or -1. */
    int column(String name) {
        return columns.getOrDefault(name, -1);
    }

    /** The unit or other note that the header gives for a column. */
    String note(int column) {
        return notes.getOrDefault(column, "");
    }

    String heading(int column) {
        return headings.get(column);
    }

    /** The columns that have a heading which this kind of table does not know. */
    List<Integer> others() {
        return List.copyOf(others);
    }

    /** Gives one of the other columns a name. */
    void claim(int column, String name) {
        others.remove((Integer) column);
        if (columns.put(name, column) != null) {
            fault(column, "the column " + FaultList.quote(heading(column)) + " is there twice; keep one");
        }
    }

    /** Passes over the other columns, except one that looks like a slip for a column that is missing. */
    void ignoreOthers() {
        for (int column : others) {
            misspelt(column)
                    .ifPresentOrElse(
                            meant -> fault(
                                    column,
                                    "there is no column " + FaultList.quote(heading(column)) + "; did you mean \""
                                            + meant + "\"? If not, begin its name with # to have it ignored"),
                            () -> LOG.warn(
                                    "{}: the column {} is ignored",
                                    table.place(row, column),
                                    FaultList.quote(heading(column))));
        }
    }

    /** The missing column that a heading is nearly the name of. */
    Optional<String> misspelt(int column) {
        String key = Heading.of(heading(column)).key();
        return kind.columns().stream()
                .filter(name -> !columns.containsKey(name) && !key.isEmpty() && !key.equals(Words.key(name)))
                .filter(name -> key.startsWith(Words.key(name))
                        || (key.charAt(0) == name.charAt(0)
                                && Math.abs(key.length() - name.length()) <= 2
                                && Suggestions.nearest(key, List.of(name)).isPresent()))
                .findFirst();
    }

    /** Records a fault at a heading, or at the header as a whole for -1. */
    void fault(int column, String message) {
        faults.add(column < 0 ? table.place(row) : table.place(row, column), message);
    }

    private void assign(int column) {
        Heading heading = Heading.of(heading(column));
        if (heading.name().isEmpty() || heading.name().startsWith("#")) {
            return;
        }
        if (!heading.note().isEmpty()) {
            notes.put(column, heading.note());
        }
        others.add(column);
        kind.column(heading).ifPresent(name -> {
            boolean spareId = heading.key().equals("id")
                    && headings.stream()
                                    .filter(each -> kind.found(List.of(each)).contains(name))
                                    .count()
                            > 1;
            if (!spareId) {
                claim(column, name);
            }
            boolean counted =
                    DURATIONS.contains(name) || (note(column).matches("d|days?|weeks?") && !name.equals("days"));
            if (counted
                    && !note(column).isEmpty()
                    && Durations.unit(note(column)).isEmpty()) {
                fault(column, FaultList.quote(note(column)) + " is not a unit of time here; use s, min or h");
            }
        });
    }

    /** Whether a row holds units, or the names under a heading that spans several columns, and no data. */
    private boolean continuesHeader(Table.Row next) {
        List<String> texts = next.texts();
        boolean units = texts.stream()
                .allMatch(text ->
                        Words.key(text).isEmpty() || Durations.unit(text).isPresent());
        boolean underSpan = kind.required().contains("operation")
                && IntStream.range(0, texts.size())
                        .anyMatch(column -> row.cell(column) == null && next.cell(column) != null)
                && IntStream.range(0, headings.size())
                        .allMatch(column -> next.cell(column) == null
                                || Collections.disjoint(kind.found(List.of(heading(column))), kind.required()));
        return underSpan || (units && (kind.required().size() > 1 || next.cell(firstRequired()) == null));
    }

    private int firstRequired() {
        return IntStream.range(0, headings.size())
                .filter(column -> kind.found(List.of(heading(column)))
                        .contains(kind.required().get(0)))
                .findFirst()
                .orElse(0);
    }

    private void joinSecondRow(Table.Row next) {
        String spanning = "";
        for (int column = 0; column < next.cells().length; column++) {
            if (column == headings.size()) {
                headings.add("");
            }
            spanning = heading(column).isEmpty()
                    ? spanning
                    : Heading.of(heading(column)).note();
            String below = next.text(column);
            if (below.contains("%") || Durations.unit(below).isPresent()) {
                notes.put(column, below.contains("%") ? "%" : below);
            } else if (!Words.key(below).isEmpty()) {
                headings.set(column, below);
                notes.put(column, spanning);
            }
        }
    }

    private static boolean isTotal(Table.Row last) {
        List<String> words = last.texts().stream()
                .filter(text -> text.chars().anyMatch(Character::isLetter))
                .toList();
        return words.size() == 1 && TOTALS.contains(Words.key(words.get(0)));
    }
}
