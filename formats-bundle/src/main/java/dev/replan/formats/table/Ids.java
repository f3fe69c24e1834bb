package dev.replan.formats.table;

import dev.replan.formats.input.FaultList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The ids of a shop's machines or orders: those that their own table lists or, without one, those that are met. */
final class Ids {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

    private final String field;
    private final Set<String> ids = new LinkedHashSet<>();
    private final Spellings spellings = new Spellings();
    private boolean listed;

    /** @param field the column that holds them */
    Ids(String field) {
        this.field = field;
    }

    /** Takes an id from a row of their own table; empty after a fault. */
    String list(TableRow row) {
        String id = row.id(field);
        listed |= !id.isEmpty();
        if (!id.isEmpty() && !ids.add(id)) {
            row.fault(field, "the " + field + " " + FaultList.quote(id) + " is listed twice; keep one row");
            return "";
        }
        return id;
    }

    /** Takes an id from a row that refers to one; empty after a fault. */
    String refer(TableRow row) {
        if (listed) {
            return row.id(field, field, ids);
        }
        String id = row.id(field);
        if (id.isEmpty() || ids.contains(id)) {
            return id;
        }
        if (!spellings.agree(row, field, id)) {
            return "";
        }
        add(id);
        return id;
    }

    void add(String id) {
        ids.add(id);
    }

    /** Whether a table of their own lists them. */
    boolean listed() {
        return listed;
    }

    Set<String> known() {
        return ids;
    }

    /** As their table lists them, or else by name, with M2 before M10. */
    List<String> inOrder() {
        return listed
                ? List.copyOf(ids)
                : ids.stream().sorted(Comparator.comparing(Ids::padded)).toList();
    }

    private static String padded(String id) {
        return DIGITS.matcher(id)
                .replaceAll(number -> "0".repeat(18 - number.group().length()) + number.group());
    }
}
