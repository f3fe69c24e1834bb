package dev.replan.igsa.kernel;

import java.util.stream.LongStream;

/** Makes a calendar of windows given in order of opening, which may be empty, touch or overlap. */
public final class CalendarBuilder {
    private final LongStream.Builder opens = LongStream.builder();
    private final LongStream.Builder closes = LongStream.builder();
    private long openUntil = Instance.UNSET;

    /** Adds open time. */
    public CalendarBuilder open(long from, long to) {
        if (from < to) {
            if (from > openUntil) {
                if (openUntil != Instance.UNSET) {
                    closes.add(openUntil);
                }
                opens.add(from);
            }
            openUntil = Math.max(openUntil, to);
        }
        return this;
    }

    /** Makes the calendar, whose last window never closes. There must be one. */
    public WorkCalendar build() {
        WorkCalendar calendar =
                new WorkCalendar(opens.build().toArray(), closes.build().toArray());
        return calendar.isAlwaysOpen() ? WorkCalendar.ALWAYS_OPEN : calendar;
    }
}
