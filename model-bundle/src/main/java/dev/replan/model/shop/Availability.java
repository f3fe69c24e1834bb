package dev.replan.model.shop;

import dev.replan.model.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * When one machine can work, and the one rule by which work is timed on it: work pauses over closed time, and never
 * begins in it.
 *
 * <p><em>Working time</em> is the number of open seconds since instant 0. In it work never pauses, so a search can add
 * durations there and convert back. Instances are safe to share between threads. Two are equal when they have the same
 * calendar and closures.
 */
public final class Availability {
    /** The end of a failure with no estimate, and the answer when work can never be done. */
    public static final long NEVER = Long.MAX_VALUE / 4;

    /** A machine with no calendar and no downtime. */
    public static final Availability ALWAYS = new Availability(null, ShopClock.DEFAULT, List.of());

    private static final long FIRST_HORIZON = 64L * 24 * 3600;

    /** Past this a calendar counts as open, so that arithmetic ends. No valid plan reaches that far. */
    private static final long CALENDAR_END = 2 * Limits.HORIZON;

    private final @Nullable WorkCalendar calendar;
    private final ShopClock clock;
    private final List<Window> closures;
    private final boolean alwaysOpen;
    private final long downForGoodFrom;
    private volatile OpenSpans spans;

    Availability(@Nullable WorkCalendar calendar, ShopClock clock, List<Window> closures) {
        this.calendar = calendar;
        this.clock = clock;
        this.closures =
                closures.stream().sorted(Comparator.comparingLong(Window::from)).toList();
        alwaysOpen = calendar == null && closures.isEmpty();
        downForGoodFrom = closures.stream()
                .filter(window -> window.to() >= NEVER)
                .mapToLong(Window::from)
                .reduce(NEVER, Math::min);
        spans = expand(calendar == null ? NEVER : FIRST_HORIZON);
    }

    /** The same machine, closed in these windows too. */
    public Availability without(List<Window> windows) {
        return windows.isEmpty()
                ? this
                : new Availability(
                        calendar,
                        clock,
                        Stream.concat(closures.stream(), windows.stream()).toList());
    }

    public boolean alwaysOpen() {
        return alwaysOpen;
    }

    /** Whether the machine has failed with no estimate, so that nothing can be planned on it. */
    public boolean downIndefinitely() {
        return downForGoodFrom < NEVER;
    }

    /** The working time at an instant. */
    public long workedBy(long instant) {
        if (alwaysOpen) {
            return Math.max(0, instant);
        }
        OpenSpans known = spans;
        while (known.horizon() < Math.min(instant, NEVER)) {
            known = extend(known);
        }
        return known.workedBy(instant);
    }

    /** The instant at which work that begins at this working time begins. The machine is open then. */
    public long startAt(long worked) {
        if (alwaysOpen) {
            return worked;
        }
        OpenSpans known = spans;
        while (known.total() <= worked) {
            if (known.horizon() >= NEVER) {
                return NEVER;
            }
            known = extend(known);
        }
        return known.startOfSecond(Math.max(0, worked));
    }

    /** The first instant by which this working time is reached. */
    public long endAt(long worked) {
        return worked <= 0 ? 0 : Math.min(NEVER, startAt(worked - 1) + 1);
    }

    /** The open seconds from one instant to another. */
    public long working(long from, long to) {
        return workedBy(to) - workedBy(from);
    }

    /** The first open instant that is not before this one. */
    public long nextOpen(long instant) {
        return startAt(workedBy(instant));
    }

    /** The earliest start of processing, when the machine is free, the part is ready and the set-up is done. */
    public long earliestStart(long machineFree, long setup, long partReady) {
        return startAt(Math.max(workedBy(machineFree) + setup, workedBy(partReady)));
    }

    /** When so many seconds of work that begin at {@code start} end. */
    public long endOf(long start, long work) {
        return work == 0 ? start : endAt(workedBy(start) + work);
    }

    /** When a set-up has to begin so that it ends at {@code start}, closed time aside. */
    public long setupStart(long start, long setup) {
        return setup == 0 ? start : startAt(workedBy(start) - setup);
    }

    /** The open spans between two instants, in order. */
    public List<Window> openBetween(long from, long to) {
        workedBy(to);
        return from < to ? spans.between(from, to) : List.of();
    }

    /** The closed spans between two instants, in order. */
    public List<Window> closedBetween(long from, long to) {
        List<Window> closed = new ArrayList<>();
        long since = from;
        for (Window open : openBetween(from, to)) {
            if (open.from() > since) {
                closed.add(new Window(since, open.from()));
            }
            since = open.to();
        }
        if (since < to) {
            closed.add(new Window(since, to));
        }
        return closed;
    }

    private synchronized OpenSpans extend(OpenSpans known) {
        if (spans.horizon() == known.horizon()) {
            spans = expand(known.horizon() * 4 < CALENDAR_END ? known.horizon() * 4 : NEVER);
        }
        return spans;
    }

    private OpenSpans expand(long horizon) {
        List<Window> open = new ArrayList<>();
        if (calendar != null) {
            open.addAll(calendar.shiftsUntil(Math.min(horizon, CALENDAR_END), clock));
        }
        open.add(new Window(calendar == null ? 0 : CALENDAR_END, NEVER));
        open.sort(Comparator.comparingLong(Window::from));
        return new OpenSpans(open, closures, horizon >= downForGoodFrom ? NEVER : horizon);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Availability that
                && Objects.equals(calendar, that.calendar)
                && (calendar == null || clock.equals(that.clock))
                && closures.equals(that.closures);
    }

    @Override
    public int hashCode() {
        return Objects.hash(calendar, closures);
    }
}
