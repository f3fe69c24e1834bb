package dev.replan.igsa.kernel;

/** A machine's open time, with constant-time conversion between the clock and the working time since it first opened. */
public final class WorkCalendar {
    /** A machine that never closes; its working time is the clock. */
    public static final WorkCalendar ALWAYS_OPEN = new WorkCalendar(new long[] {0}, new long[0]);

    private final long[] opens;
    /** Working time at the opening of each window, and an endless one after the last. */
    private final long[] worked;

    private final SortedIndex byClock;
    private final SortedIndex byWork;

    /**
     * Makes a calendar of ascending, separate, non-empty windows. The last window never closes, so there is one more
     * opening than there are closings.
     */
    public WorkCalendar(long[] opens, long[] closes) {
        this.opens = opens.clone();
        long[] workedAtOpening = new long[opens.length];
        worked = new long[opens.length + 1];
        for (int window = 1; window < opens.length; window++) {
            worked[window] = worked[window - 1] + closes[window - 1] - opens[window - 1];
            workedAtOpening[window] = worked[window];
        }
        worked[opens.length] = Long.MAX_VALUE;
        byClock = new SortedIndex(opens);
        byWork = new SortedIndex(workedAtOpening);
    }

    public boolean isAlwaysOpen() {
        return opens.length == 1 && opens[0] == 0;
    }

    /** The number of windows, the endless last one included. */
    public int windowCount() {
        return opens.length;
    }

    public long opening(int window) {
        return opens[window];
    }

    /** When a window closes; {@link Instance#NEVER} for the last. */
    public long closing(int window) {
        return window == opens.length - 1 ? Instance.NEVER : opens[window] + worked[window + 1] - worked[window];
    }

    /** The working time that has passed at a clock time; negative before the first opening. */
    public long workedAt(long time) {
        int window = byClock.floor(time);
        return Math.min(worked[window] + time - opens[window], worked[window + 1]);
    }

    /** The first clock time at which this much working time has passed: where work ends. */
    public long endAt(long work) {
        int window = byWork.floor(work - 1);
        return opens[window] + work - worked[window];
    }

    /** The last clock time at which this much working time has passed: where work starts. */
    public long startAt(long work) {
        int window = byWork.floor(work);
        return opens[window] + work - worked[window];
    }

    /** The first open time at or after the given one. */
    public long nextOpen(long time) {
        int window = byClock.floor(time);
        return worked[window] + time - opens[window] < worked[window + 1]
                ? Math.max(time, opens[0])
                : opens[window + 1];
    }

    /** When work that may begin at the given time is done. */
    public long advance(long time, long work) {
        return work == 0 ? time : endAt(Math.max(0, workedAt(time)) + work);
    }

    /** The last time at which work may begin to be done by the given time. */
    public long retreat(long time, long work) {
        return work == 0 ? time : startAt(workedAt(time) - work);
    }

    /** The start of processing on a machine that is free from one time, for a part that is there from another. */
    public long start(long machineFree, long setup, long partReady) {
        return nextOpen(Math.max(partReady, advance(machineFree, setup)));
    }
}
