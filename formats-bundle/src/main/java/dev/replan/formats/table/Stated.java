package dev.replan.formats.table;

import dev.replan.formats.input.Fields;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the rows of one order, or of one operation, say of it. A value may stand in any of them, or alike in several. */
final class Stated<B> {
    private final Subject<B> subject;
    private final @Nullable TableRow[] rows;

    /**
     * A kind of thing that rows describe.
     *
     * @param reading sets on a builder what some fields say
     * @param value what some fields say, as a value to compare
     */
    record Subject<B>(List<String> fields, BiConsumer<Fields, B> reading, Function<Fields, Object> value) {}

    Stated(Subject<B> subject) {
        this.subject = subject;
        rows = new TableRow[subject.fields().size()];
    }

    void add(TableRow row) {
        for (int field = 0; field < rows.length; field++) {
            String name = subject.fields().get(field);
            if (!row.has(name)) {
                continue;
            }
            TableRow earlier = rows[field];
            if (earlier == null) {
                rows[field] = row;
            } else if (!Objects.equals(earlier.cell(name), row.cell(name))
                    && !subject.value()
                            .apply(earlier.only(name))
                            .equals(subject.value().apply(row.only(name)))) {
                row.fault(
                        name,
                        row.shown(name) + " contradicts " + earlier.shown(name) + " in " + earlier.place(name)
                                + "; give it once, or alike");
            }
        }
    }

    /** The row that states a field. */
    Optional<TableRow> row(String name) {
        return Optional.ofNullable(rows[subject.fields().indexOf(name)]);
    }

    B applyTo(B builder) {
        subject.fields()
                .forEach(name -> row(name).ifPresent(row -> subject.reading().accept(row.only(name), builder)));
        return builder;
    }
}
