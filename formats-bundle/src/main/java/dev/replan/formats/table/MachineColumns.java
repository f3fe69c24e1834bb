package dev.replan.formats.table;

import dev.replan.formats.input.Durations;
import dev.replan.formats.input.FaultList;
import dev.replan.formats.input.Words;
import dev.replan.model.Suggestions;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns of a table that has one for each machine, as Table 4 of Su et al. (2026) does. */
final class MachineColumns {
    private static final Set<String> CANNOT_RUN = Set.of("x", "X", "×", "/", "n/a", "N/A", "NA");
    private static final Pattern NOTES =
            Pattern.compile(".*(note|comment|remark|description|customer|product|part|drawing|total|备注).*");

    private final Map<String, String> fields = new LinkedHashMap<>();

    /** Claims the columns that are machines: those listed or, with no list, those that hold times. */
    MachineColumns(Header header, List<TableRow> rows, Ids machines) {
        Map<String, Integer> found = new HashMap<>();
        for (int column : header.others()) {
            String heading = header.heading(column);
            Heading parts = Heading.of(heading);
            String id = machines.known().contains(heading)
                            || Durations.unit(parts.note()).isEmpty()
                    ? heading
                    : parts.name();
            boolean likeMachine = !NOTES.matcher(parts.key()).matches()
                    && header.misspelt(column).isEmpty()
                    && holdsTimes(rows, column);
            if (machines.known().contains(id) || (likeMachine && !machines.listed())) {
                machines.add(id);
                header.claim(column, field(id));
                found.put(id, column);
            } else if (likeMachine && rows.stream().anyMatch(row -> row.cellAt(column) != null)) {
                header.fault(
                        column,
                        "there is no machine " + FaultList.quote(id) + "; " + Suggestions.remedy(id, machines.known())
                                + " If the column is no machine, begin its name with #");
            }
        }
        machines.inOrder().stream().filter(found::containsKey).forEach(id -> fields.put(id, field(id)));
    }

    boolean isEmpty() {
        return fields.isEmpty();
    }

    /** Calls the action with each machine for which a row gives a time, and with the field that holds it. */
    void forEach(TableRow row, BiConsumer<String, String> action) {
        fields.forEach((machine, field) -> {
            if (row.has(field) && !cannotRun(row.cell(field))) {
                action.accept(machine, field);
            }
        });
    }

    private static String field(String machine) {
        return "on " + machine;
    }

    private static boolean cannotRun(@Nullable Object cell) {
        return cell == null || CellFields.isDash(cell) || CANNOT_RUN.contains(cell);
    }

    private static boolean holdsTimes(List<TableRow> rows, int column) {
        List<String> values = rows.stream()
                .map(row -> row.cellAt(column))
                .filter(cell -> !cannotRun(cell))
                .limit(100)
                .map(Table::text)
                .toList();
        return values.isEmpty()
                || values.stream()
                        .anyMatch(text -> Words.plain(text).matches("(PT|-)?\\d[\\d.,: ]*\\p{L}{0,7}|PT\\d.*"));
    }
}
