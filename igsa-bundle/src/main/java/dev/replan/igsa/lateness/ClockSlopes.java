package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.WorkCalendar;

/**
 * How dear an order's working time is on the clock. An order that ends just after a weekend gains days by ending an
 * hour sooner, and one that ends just before it loses as much, while in midweek an hour is an hour.
 */
final class ClockSlopes {
    /** In task times, how far to each side of an order's end closed time is felt strongly. */
    private static final double NEAR = 1;
    /** And how far it is felt at all, which draws orders towards a weekend that they cannot yet beat. */
    private static final double FAR = 4;

    private static final double NEAR_SHARE = 0.6;
    /** A slope is worked out again once the order's end has moved by this many task times. */
    private static final double STALE = 0.2;

    private final Graph graph;
    private final Prices prices;
    private final long[] takenAt;
    private final double[] logSlope;

    ClockSlopes(Graph graph, Prices prices) {
        this.graph = graph;
        this.prices = prices;
        takenAt = new long[graph.instance.orderCount];
        logSlope = new double[takenAt.length];
    }

    /** The logarithm of the clock time that a working second near the order's end takes, over the shop's mean. */
    double log(int order) {
        if (!graph.instance.hasCalendars) {
            return 0;
        }
        int task = graph.routes.finalTasks[order][0];
        long end = graph.end[task];
        if (Math.abs(end - takenAt[order]) > STALE * prices.taskTime) {
            WorkCalendar calendar = graph.instance.calendar[graph.machine[task]];
            double slope = NEAR_SHARE * slope(calendar, end, NEAR) + (1 - NEAR_SHARE) * slope(calendar, end, FAR);
            logSlope[order] = StrictMath.log(slope / prices.stretch);
            takenAt[order] = end;
        }
        return logSlope[order];
    }

    private double slope(WorkCalendar calendar, long end, double taskTimes) {
        long reach = (long) (taskTimes * prices.taskTime) + 1;
        long from = Math.max(0, end - reach);
        return (double) (calendar.startAt(from + 2 * reach) - calendar.startAt(from)) / (2 * reach);
    }
}
