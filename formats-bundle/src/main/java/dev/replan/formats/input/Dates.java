package dev.replan.formats.input;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates and times of day in ISO 8601 and as people spell them. It never guesses between day and month. */
public final class Dates {
    private static final String CLOCK =
            "(?<hour>\\d{1,2})(?::(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?)?\\s*(?<half>[AP]M)?";
    private static final Pattern TIME = Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE_TIME = Pattern.compile(
            "(?<first>\\d{1,4}|[a-z]{3,9})(?<mark>[-/. 年]) ?(?<middle>\\d{1,2}|[a-z]{3,9})[-/., 月] ?(?<last>\\d{1,4})日?"
                    + "(?:(?:T|,? +)" + CLOCK + "\\s*(?<offset>Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern BASIC = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)(\\d\\d)(.*)");
    private static final int MONTHS = 12;

    private Dates() {}

    /** Whether the text has the shape of a date, valid or not. */
    public static boolean isDate(String text) {
        return match(text).matches();
    }

    /** The moment of a date or date-time, in {@code zone} unless it has an offset. A date alone means its midnight. */
    public static Instant moment(String text, ZoneId zone, Supplier<Optional<DateOrder>> order) {
        Matcher parts = match(text);
        if (!parts.matches()) {
            throw new BadValue(
                    text.matches("[3-7]\\d{4}([.,]\\d+)?")
                            ? "may be a spreadsheet's serial number for a date; format the cell as a date, or write it like 2027-03-24"
                            : "is not a date-time; write it like 2027-03-24T06:00");
        }
        try {
            LocalTime time = parts.group("hour") == null ? LocalTime.MIDNIGHT : time(parts);
            LocalDate day = date(parts, order).plusDays("24".equals(parts.group("hour")) ? 1 : 0);
            String offset = parts.group("offset");
            return day.atTime(time)
                    .atZone(offset == null ? zone : ZoneId.of(offset.toUpperCase(Locale.ROOT)))
                    .toInstant();
        } catch (DateTimeException e) {
            throw new BadValue("is not a date and time that exists; write it like 2027-03-24T06:00");
        }
    }

    /** A time of day such as 06:00 or 10 PM. 24:00 is midnight. */
    public static LocalTime timeOfDay(String text) {
        Matcher parts = TIME.matcher(Words.plain(text));
        try {
            if (parts.matches()) {
                return time(parts);
            }
        } catch (DateTimeException e) {
            throw new BadValue("is not a time of day that exists; write one from 00:00 to 24:00");
        }
        throw new BadValue("is not a time of day; write it like 06:00");
    }

    /** The order of day and month that a date proves, as 25/03/2027 does. */
    public static Optional<DateOrder> evidence(String text) {
        Matcher parts = match(text);
        if (!parts.matches() || !isDayOrMonth(parts.group("first")) || !isDayOrMonth(parts.group("middle"))) {
            return Optional.empty();
        }
        if (parts.group("mark").equals(".") || Integer.parseInt(parts.group("first")) > MONTHS) {
            return Optional.of(DateOrder.DMY);
        }
        return Integer.parseInt(parts.group("middle")) > MONTHS ? Optional.of(DateOrder.MDY) : Optional.empty();
    }

    private static Matcher match(String text) {
        String plain = Words.plain(text);
        Matcher basic = BASIC.matcher(plain);
        return DATE_TIME.matcher(basic.matches() ? basic.replaceFirst("$1-$2-$3T$4:$5:$6$7") : plain);
    }

    private static LocalDate date(Matcher parts, Supplier<Optional<DateOrder>> order) {
        String first = parts.group("first");
        String middle = parts.group("middle");
        int last = Integer.parseInt(parts.group("last"));
        if (isNumber(first) && first.length() == 4) {
            return LocalDate.of(Integer.parseInt(first), month(middle), last);
        }
        boolean shortYear = parts.group("last").length() != 4;
        if (shortYear
                && isNumber(first)
                && isNumber(middle)
                && !parts.group("mark").equals(".")
                && !parts.group("mark").equals("/")) {
            throw new BadValue("does not show which part is the year; write it like 2027-03-24");
        }
        int year = shortYear ? 2000 + last : last;
        boolean dayFirst = !isNumber(middle) || (isNumber(first) && dayComesFirst(parts, order));
        String day = dayFirst ? first : middle;
        if (!isNumber(day)) {
            throw new DateTimeException("no day");
        }
        return LocalDate.of(year, month(dayFirst ? middle : first), Integer.parseInt(day));
    }

    private static boolean dayComesFirst(Matcher parts, Supplier<Optional<DateOrder>> order) {
        if (Integer.parseInt(parts.group("first")) == Integer.parseInt(parts.group("middle"))) {
            return true;
        }
        return evidence(parts.group())
                        .or(order)
                        .orElseThrow(
                                () -> new BadValue(
                                        "is ambiguous, as either the day or the month may come first; write it like 2027-03-24"))
                == DateOrder.DMY;
    }

    private static int month(String text) {
        if (isNumber(text)) {
            return Integer.parseInt(text);
        }
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new DateTimeException("no month"))
                .getValue();
    }

    private static LocalTime time(Matcher parts) {
        int hour = Integer.parseInt(parts.group("hour"));
        int minute = parts.group("minute") == null ? 0 : Integer.parseInt(parts.group("minute"));
        int second = parts.group("second") == null ? 0 : Integer.parseInt(parts.group("second"));
        String fraction = parts.group("fraction");
        String half = parts.group("half");
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
        }
        int nanos = fraction == null ? 0 : Integer.parseInt((fraction + "00000000").substring(0, 9));
        return LocalTime.of(hour == 24 && minute == 0 && second == 0 ? 0 : hour, minute, second, nanos);
    }

    private static boolean isNumber(String part) {
        return Character.isDigit(part.charAt(0));
    }

    private static boolean isDayOrMonth(String part) {
        return isNumber(part) && part.length() <= 2;
    }
}
