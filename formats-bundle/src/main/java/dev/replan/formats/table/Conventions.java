package dev.replan.formats.table;

import dev.replan.formats.input.BadValue;
import dev.replan.formats.input.DateOrder;
import dev.replan.formats.input.Dates;
import dev.replan.formats.input.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one table spells numbers and dates. A value such as 1,234 or 03/04/2027 is read as the settings say, or else as
 * the other values prove. Where neither helps, it is refused.
 */
final class Conventions {
    private static final List<String> TEXT_COLUMNS =
            List.of("order", "operation", "machine", "family", "after", "calendar");
    private static final int LONGEST_PLAIN_NUMBER = 15;

    private final Header header;
    private final Supplier<Optional<DateOrder>> dateOrder;
    private @Nullable Optional<DecimalMark> mark;

    Conventions(Header header, Optional<DecimalMark> stated, Supplier<Optional<DateOrder>> dateOrder) {
        this.header = header;
        this.dateOrder = dateOrder;
        mark = stated.isPresent() ? stated : null;
    }

    /** The order of day and month that the dates in some tables prove; worked out when first asked for. */
    static Supplier<Optional<DateOrder>> dateOrderOf(Collection<Table> tables) {
        List<Optional<DateOrder>> found = new ArrayList<>();
        return () -> {
            if (found.isEmpty()) {
                found.add(agreed(tables.stream()
                        .flatMap(table -> table.rows().stream())
                        .flatMap(row -> Arrays.stream(row.cells()))
                        .filter(cell ->
                                cell instanceof String text && text.length() > 5 && Character.isDigit(text.charAt(0)))
                        .distinct()
                        .map(cell -> Dates.evidence(Table.text(cell)))));
            }
            return found.get(0);
        };
    }

    Optional<DateOrder> dateOrder() {
        return dateOrder.get();
    }

    /** The number that a text is, if it is one. */
    OptionalDouble number(String typed) {
        if (!typed.isEmpty()
                && typed.length() <= LONGEST_PLAIN_NUMBER
                && typed.chars().allMatch(each -> each >= '0' && each <= '9')) {
            return OptionalDouble.of((double) Long.parseLong(typed));
        }
        String text = Words.plain(typed).replace('−', '-');
        OptionalDouble point = DecimalMark.POINT.parse(text);
        OptionalDouble comma = DecimalMark.COMMA.parse(text);
        if (point.isEmpty() || comma.isEmpty() || point.equals(comma)) {
            return point.isPresent() ? point : comma;
        }
        DecimalMark chosen = mark().or(() -> impliedBySeparator(text))
                .orElseThrow(() -> new BadValue(
                        "is ambiguous, as its mark may separate decimals or thousands; write it without a thousands"
                                + " separator, or set decimalMark to point or comma in the settings"));
        return chosen == DecimalMark.POINT ? point : comma;
    }

    /** Spreadsheets separate fields by semicolons where the comma is the decimal mark, and otherwise by commas. */
    private Optional<DecimalMark> impliedBySeparator(String text) {
        if (header.table().separator() == ';') {
            return text.contains(",") ? Optional.of(DecimalMark.COMMA) : Optional.empty();
        }
        return text.contains(".") ? Optional.of(DecimalMark.POINT) : Optional.empty();
    }

    private Optional<DecimalMark> mark() {
        if (mark == null) {
            Set<Integer> skipped = new HashSet<>(header.others());
            TEXT_COLUMNS.forEach(name -> skipped.add(header.column(name)));
            List<Table.Row> rows = header.table().rows();
            mark = agreed(rows.subList(header.rowsAbove().size(), rows.size()).stream()
                    .flatMap(row -> IntStream.range(0, row.cells().length)
                            .filter(column -> !skipped.contains(column))
                            .mapToObj(row::cell))
                    .filter(String.class::isInstance)
                    .distinct()
                    .map(cell ->
                            DecimalMark.evidence(Words.plain(Table.text(cell)).replaceFirst(" ?%$", ""))));
        }
        return mark;
    }

    private static <T> Optional<T> agreed(Stream<Optional<T>> evidence) {
        List<T> proven = evidence.flatMap(Optional::stream).distinct().toList();
        return proven.size() == 1 ? Optional.of(proven.get(0)) : Optional.empty();
    }
}
