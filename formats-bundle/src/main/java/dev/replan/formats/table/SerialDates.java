package dev.replan.formats.table;

import dev.replan.formats.input.Words;
import dev.replan.model.shop.ShopClock;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/** Notices dates that a spreadsheet has turned into its day numbers, which would pass for times since the start. */
final class SerialDates {
    static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    /** The day number of a day in 1982. */
    static final double EARLIEST = 30_000;

    private static final int DAYS_BEFORE_START = 90;
    private static final int DAYS_AFTER_START = 730;

    private SerialDates() {}

    /** Makes a fault of a column with no stated unit whose numbers would all be dates around the shop's start. */
    static void check(List<TableRow> rows, String column, ShopClock clock) {
        Optional<ZonedDateTime> start = clock.dateTime(0);
        if (start.isEmpty() || rows.isEmpty() || rows.get(0).unit(column).isPresent()) {
            return;
        }
        long today = ChronoUnit.DAYS.between(DAY_ZERO, start.get().toLocalDate());
        TableRow first = null;
        for (TableRow row : rows) {
            double number = row.bareNumber(column).orElse(0);
            if (number != 0 && (number < today - DAYS_BEFORE_START || number > today + DAYS_AFTER_START)) {
                return;
            }
            first = first == null && number != 0 ? row : first;
        }
        if (first != null) {
            double number = first.bareNumber(column).orElse(0);
            first.fault(
                    column,
                    Words.number(number) + " may be the date " + DAY_ZERO.plusDays((long) number)
                            + " as a spreadsheet's serial number; format the column as dates or, if it counts "
                            + Words.keyword(clock.unit()) + "s, name it \"" + column + " ("
                            + clock.unit().symbol() + ")\"");
        }
    }
}
