package dev.replan.simulator;

import java.util.function.LongSupplier;

/** How simulated time passes. */
interface Pace {
    /** Time jumps from one event to the next. */
    Pace INSTANT = (now, wanted) -> wanted;

    /** Waits for an instant, and returns the one reached. That may be earlier, so that a new plan is seen in time. */
    long reach(long now, long wanted) throws InterruptedException;

    /** So many simulated seconds pass in a real one. */
    static Pace times(double speed) {
        return (now, wanted) -> {
            long step = Math.min(wanted - now, (long) Math.ceil(speed));
            Thread.sleep(Math.round(1000 * step / speed));
            return now + step;
        };
    }

    /** Time is that of a service that runs by the time of day. */
    static Pace following(LongSupplier clock) {
        return (now, wanted) -> {
            if (wanted > now) {
                Thread.sleep(500);
            }
            return Math.max(now, clock.getAsLong());
        };
    }
}
