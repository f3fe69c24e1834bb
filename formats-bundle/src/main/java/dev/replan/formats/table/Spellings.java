package dev.replan.formats.table;

import dev.replan.formats.input.FaultList;
import dev.replan.formats.input.Words;
import java.util.HashMap;
import java.util.Map;

/** Notices when one name is typed in two ways, such as Red and red, which would otherwise be two things. */
final class Spellings {
    private final Map<String, String> seen = new HashMap<>();

    /** Whether a name is spelled as it was before. If not, that is a fault. */
    boolean agree(TableRow row, String field, String name) {
        String earlier = seen.putIfAbsent(Words.loosely(name), name);
        if (earlier == null || earlier.equals(name)) {
            return true;
        }
        row.fault(
                field,
                FaultList.quote(name) + " is also spelled " + FaultList.quote(earlier)
                        + "; spell them alike, or give them clearly different names");
        return false;
    }
}
