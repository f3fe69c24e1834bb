package dev.replan.formats.input;

import dev.replan.model.shop.ShopUnit;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** ISO 8601 durations, with decimals in any part, and the names of units. */
public final class Durations {
    private static final String PART = "(?:(\\d+(?:[.,]\\d+)?)%s)?";
    private static final Pattern ISO = Pattern.compile(
            "P(?=.*\\d)" + PART.formatted("W") + PART.formatted("D") + "(?:T" + PART.formatted("H")
                    + PART.formatted("M") + PART.formatted("S") + ")?",
            Pattern.CASE_INSENSITIVE);
    private static final int[] PART_SECONDS = {604_800, 86_400, 3600, 60, 1};
    private static final Pattern YEARS_OR_MONTHS = Pattern.compile("P\\d+[YM].*");

    private Durations() {}

    /** The seconds of a duration such as {@code PT9M18S}; empty when the text is not one. */
    public static OptionalDouble iso(String text) {
        Matcher parts = ISO.matcher(text);
        if (!parts.matches()) {
            if (YEARS_OR_MONTHS.matcher(text).matches()) {
                throw new BadValue(
                        "counts years or months, which have no fixed length; minutes follow a T, as in PT9M");
            }
            return OptionalDouble.empty();
        }
        double seconds = 0;
        for (int part = 0; part < PART_SECONDS.length; part++) {
            String amount = parts.group(part + 1);
            seconds += amount == null ? 0 : Double.parseDouble(amount.replace(',', '.')) * PART_SECONDS[part];
        }
        return OptionalDouble.of(seconds);
    }

    /** Seconds as a number of units where six decimals lose nothing, and otherwise as a text in ISO 8601. */
    public static Object exactly(double seconds, ShopUnit unit) {
        double units = seconds % unit.seconds() == 0
                ? seconds / unit.seconds()
                : unit.number(seconds).doubleValue();
        return units * unit.seconds() == seconds ? (Object) units : "PT" + Words.number(seconds) + "S";
    }

    /** The unit that a word or symbol names. */
    public static Optional<ShopUnit> unit(String name) {
        return switch (Words.key(name)) {
            case "s", "sec", "secs", "second", "seconds", "秒" -> Optional.of(ShopUnit.SECOND);
            case "min", "mins", "minute", "minutes", "分钟" -> Optional.of(ShopUnit.MINUTE);
            case "h", "hr", "hrs", "hour", "hours", "小时" -> Optional.of(ShopUnit.HOUR);
            default -> Optional.empty();
        };
    }
}
