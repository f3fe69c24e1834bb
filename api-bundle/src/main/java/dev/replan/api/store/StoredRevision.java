package dev.replan.api.store;

/** A revision in a shop's history: a short summary, and a plan that is dropped sooner. */
public final class StoredRevision {
    private final long number;
    private final String summary;
    private final byte[] plan;

    /** Creates a revision, which takes the array over. */
    public StoredRevision(long number, String summary, byte[] plan) {
        this.number = number;
        this.summary = summary;
        this.plan = plan;
    }

    /** Returns its place in the history, from 0. */
    public long number() {
        return number;
    }

    /** Returns what the history lists. */
    public String summary() {
        return summary;
    }

    /** Returns the encoded plan, which must not be changed. */
    public byte[] plan() {
        return plan;
    }
}
