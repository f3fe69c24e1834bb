package dev.replan.model.shop;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/**
 * Relates a shop's seconds to its unit and to the plant's wall clock.
 *
 * @param unit the unit of plain numbers in files and messages
 * @param start the moment of instant 0, when the shop has one
 * @param zone the plant's time zone
 */
public record ShopClock(ShopUnit unit, Optional<Instant> start, ZoneId zone) {
    /** Minutes in UTC, with no start. */
    public static final ShopClock DEFAULT = new ShopClock(ShopUnit.MINUTE, Optional.empty(), ZoneId.of("UTC"));

    private static final DateTimeFormatter READABLE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    /** An instant in plant time, when the shop has a start. */
    public Optional<ZonedDateTime> dateTime(long instant) {
        return start.map(origin -> origin.plusSeconds(instant).atZone(zone));
    }

    /** The instant of a moment; only for a shop with a start. */
    public long instant(Instant moment) {
        return moment.getEpochSecond() - start.orElseThrow().getEpochSecond();
    }

    /** An instant as a message gives it: in plant time, or else in the shop's unit. */
    public String describeInstant(long instant) {
        return dateTime(instant).map(READABLE::format).orElseGet(() -> describeDuration((double) instant));
    }

    /** A duration as a message gives it, such as {@code 12.5 min}. */
    public String describeDuration(double seconds) {
        return unit.number(seconds).toPlainString() + " " + unit.symbol();
    }
}
