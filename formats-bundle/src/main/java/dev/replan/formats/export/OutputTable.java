package dev.replan.formats.export;

import dev.replan.model.shop.ShopClock;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A sheet or a CSV file to write.
 *
 * @param rows its rows, made anew on each call. A cell is a text, a number, a date-time, a date, or an empty text
 */
public record OutputTable(String name, List<String> header, Supplier<Stream<List<Object>>> rows) {
    /** Whether a spreadsheet would take a text for a formula. */
    static boolean looksLikeFormula(String text) {
        String start = text.stripLeading();
        return (!start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0)
                || text.startsWith("\t")
                || text.startsWith("\r");
    }

    /** An instant in plant time where the shop has a start, and otherwise in its unit. */
    static Object instant(ShopClock clock, long instant) {
        return clock.dateTime(instant)
                .map(Object.class::cast)
                .orElseGet(() -> clock.unit().number((double) instant));
    }
}
