package dev.replan.service;

/** One full reschedule, running off the writer's thread. Newer events stop it, once it has had its least run. */
final class Search {
    private final Owed owed;
    private final long revision;
    private final long lastEvent;
    private final long began = System.nanoTime();
    private final long leastNanos;
    private volatile boolean overtaken;
    private volatile boolean abandoned;
    private volatile boolean stopped;

    Search(Owed owed, Ledger ledger, long leastNanos) {
        this.owed = owed;
        this.leastNanos = leastNanos;
        revision = ledger.latest().number();
        lastEvent = ledger.lastEvent();
    }

    Owed owed() {
        return owed;
    }

    /** Tells whether anything has happened since it began. */
    boolean isBehind(Ledger ledger) {
        return revision != ledger.latest().number() || lastEvent != ledger.lastEvent();
    }

    void overtake() {
        overtaken = true;
    }

    void abandon() {
        abandoned = true;
    }

    /** Tells whether it was cut short. */
    boolean stopped() {
        return stopped;
    }

    /** The strategy's stop signal. */
    boolean shouldStop() {
        if (abandoned || (overtaken && System.nanoTime() - began >= leastNanos)) {
            stopped = true;
        }
        return stopped;
    }
}
