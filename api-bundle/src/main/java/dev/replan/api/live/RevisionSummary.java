package dev.replan.api.live;

import dev.replan.api.schedule.Revision;
import java.time.Instant;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** A line of a shop's history. */
@ProviderType
public interface RevisionSummary {
    /** Returns the revision's number. */
    long number();

    /** Returns when it was published, by the server's clock. */
    Instant published();

    /** Returns the revision with an empty plan; {@link LiveShop#revision} has the whole. */
    Revision outline();

    /** Returns the sequence of the last event that it takes into account; 0 before any. */
    long lastEvent();

    /** Returns how many events it answers; they are the ones up to {@link #lastEvent()}. */
    long eventCount();

    /** Returns the events that it answers, or the last 20 of them, oldest first. */
    List<Cause> causes();

    /**
     * An event that a revision answers.
     *
     * @param sequence its place in the shop's log
     * @param id the sender's id
     * @param type such as {@code order.arrived}
     * @param subject the order, operation or machine that it is about; empty for a system event
     */
    record Cause(long sequence, String id, String type, String subject) {}
}
