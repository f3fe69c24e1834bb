package dev.replan.formats.table;

import dev.replan.formats.input.FaultList;
import dev.replan.formats.input.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides what each table is: by its name where that says, and otherwise by its columns. */
final class TableSorter {
    private static final Logger LOG = LoggerFactory.getLogger(TableSorter.class);
    private static final Set<String> EXPLANATIONS = Set.of("help", "readme", "notes", "instructions");

    private TableSorter() {}

    static Map<TableKind, Table> sort(List<Table> tables, FaultList faults) {
        Map<TableKind, Table> sorted = new EnumMap<>(TableKind.class);
        List<Table> unnamed = new ArrayList<>();
        for (Table table : tables) {
            if (!table.rows().isEmpty()
                    && !EXPLANATIONS.contains(Words.key(table.name()))
                    && !table.name().startsWith("#")) {
                named(table).ifPresentOrElse(kind -> put(sorted, kind, table, faults), () -> unnamed.add(table));
            }
        }
        Set<TableKind> named = Set.copyOf(sorted.keySet());
        for (Table table : unnamed) {
            byColumns(table)
                    .filter(kind -> !named.contains(kind))
                    .ifPresentOrElse(
                            kind -> put(sorted, kind, table, faults), () -> LOG.warn("{} is ignored", table.place()));
        }
        if (sorted.isEmpty() && unnamed.size() == 1) {
            sorted.put(TableKind.OPERATIONS, unnamed.get(0));
        }
        return sorted;
    }

    /** A sheet called Jobs or Shop may well hold the operations. */
    private static Optional<TableKind> named(Table table) {
        return TableKind.named(table.name())
                .filter(kind -> (kind != TableKind.ORDERS && kind != TableKind.SETTINGS)
                        || Header.find(table, TableKind.OPERATIONS) < 0);
    }

    private static Optional<TableKind> byColumns(Table table) {
        return Arrays.stream(TableKind.values())
                .filter(kind -> {
                    int header = Header.find(table, kind);
                    return header >= 0 && kind.score(table.rows().get(header).texts()) > 1;
                })
                .findFirst();
    }

    private static void put(Map<TableKind, Table> sorted, TableKind kind, Table table, FaultList faults) {
        Table other = sorted.putIfAbsent(kind, table);
        if (other != null) {
            faults.add(
                    table.place(),
                    "it holds " + Words.keyword(kind) + ", and so does " + other.place()
                            + "; join them, or begin the name of one with # to have it ignored");
        }
    }
}
