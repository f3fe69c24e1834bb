package dev.replan.formats.input;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the days of a shift. */
final class Weekdays {
    private static final Pattern RANGE = Pattern.compile("\\s*[-–]\\s*|\\s+to\\s+");

    private Weekdays() {}

    /** The days that an item names: {@code MON}, {@code Monday}, {@code Mon-Fri}, or several with spaces between. */
    static Set<DayOfWeek> of(String item) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String word : RANGE.matcher(Words.plain(item)).replaceAll("-").split("\\s+")) {
            String[] ends = word.split("-", 2);
            DayOfWeek last = day(ends[ends.length - 1]);
            for (DayOfWeek day = day(ends[0]); day != last; day = day.plus(1)) {
                days.add(day);
            }
            days.add(last);
        }
        return days;
    }

    private static DayOfWeek day(String word) {
        String key = Words.key(word).toUpperCase(Locale.ROOT);
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> key.length() >= 2 && day.name().startsWith(key))
                .findFirst()
                .orElseThrow(() -> new BadValue("has " + FaultList.quote(word)
                        + ", which is not a day; use MON, TUE, WED, THU, FRI, SAT or SUN"));
    }
}
