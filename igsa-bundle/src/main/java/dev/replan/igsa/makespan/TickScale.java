package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.CalendarBuilder;
import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.WorkCalendar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Maps seconds to the ticks in which the search counts. Ticks fit an int, and stand still while every machine is
 * closed, so a plant whose machines share their shifts needs no calendar arithmetic at all. A tick is the greatest
 * common divisor of all times; only a plan of more than {@link #PLAN_TICKS} of those is searched with rounded times.
 */
final class TickScale {
    /** Leaves room for plans many times longer than the start plan. */
    private static final int PLAN_TICKS = 1 << 26;
    /** Stands for any time that lies far beyond the start plan. */
    static final int FAR = 1 << 28;

    private final WorkCalendar anyOpen;
    private final long origin;
    private final boolean exact;
    private long unit;

    TickScale(Instance instance, long makespan) {
        List<WorkCalendar> calendars =
                Arrays.stream(instance.calendar).distinct().toList();
        anyOpen = union(calendars);
        origin = worked(Arrays.stream(instance.machineReady).min().orElse(0));
        divideDurations(instance.optionTime);
        divideDurations(instance.optionFixture);
        unit = gcd(unit, instance.changeovers.commonDivisor());
        divideInstants(instance.machineReady);
        divideInstants(instance.release);
        divideInstants(instance.pinnedStart);
        for (WorkCalendar calendar : calendars) {
            for (int window = 1; window < calendar.windowCount(); window++) {
                long closing = sinceOrigin(calendar.closing(window - 1));
                long opening = sinceOrigin(calendar.opening(window));
                unit = opening == closing ? unit : gcd(gcd(unit, closing), opening);
            }
            unit = gcd(unit, sinceOrigin(calendar.opening(0)));
        }
        unit = Math.max(1, unit);
        long coarsening = sinceOrigin(makespan) / unit / PLAN_TICKS + 1;
        exact = coarsening == 1;
        unit *= coarsening;
    }

    /** Whether no time is rounded. */
    boolean isExact() {
        return exact;
    }

    /** Rounds down, so that a bound in ticks holds in seconds too. */
    int duration(long seconds) {
        return (int) Math.min(FAR, seconds / unit);
    }

    int instant(long time) {
        return duration(sinceOrigin(time));
    }

    /** The first clock time at which this many ticks have passed. */
    long clock(long ticks) {
        return anyOpen.endAt(origin + ticks * unit);
    }

    /** A machine's calendar in ticks. */
    WorkCalendar calendar(WorkCalendar inSeconds) {
        CalendarBuilder inTicks = new CalendarBuilder();
        for (int window = 0; window < inSeconds.windowCount(); window++) {
            boolean last = window == inSeconds.windowCount() - 1;
            inTicks.open(
                    instant(inSeconds.opening(window)), last ? Instance.NEVER : instant(inSeconds.closing(window)));
        }
        return inTicks.build();
    }

    private long worked(long time) {
        return anyOpen.workedAt(Math.max(time, anyOpen.opening(0)));
    }

    private long sinceOrigin(long time) {
        return Math.max(0, worked(time) - origin);
    }

    private void divideDurations(long[] durations) {
        for (long duration : durations) {
            unit = gcd(unit, duration);
        }
    }

    private void divideInstants(long[] instants) {
        for (long time : instants) {
            unit = time == Instance.UNSET ? unit : gcd(unit, sinceOrigin(time));
        }
    }

    private static long gcd(long divisor, long value) {
        return divisor == 0 ? value : gcd(value % divisor, divisor);
    }

    private static WorkCalendar union(List<WorkCalendar> calendars) {
        if (calendars.size() == 1) {
            return calendars.get(0);
        }
        List<long[]> windows = new ArrayList<>();
        for (WorkCalendar calendar : calendars) {
            for (int window = 0; window < calendar.windowCount(); window++) {
                windows.add(new long[] {calendar.opening(window), calendar.closing(window)});
            }
        }
        windows.sort(Comparator.comparingLong(window -> window[0]));
        CalendarBuilder union = new CalendarBuilder();
        windows.forEach(window -> union.open(window[0], window[1]));
        return union.build();
    }
}
