package dev.replan.api.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one transaction adds to a shop's journal. It is filled by one thread. */
public final class Batch {
    private final List<StoredEvent> events = new ArrayList<>();
    private final List<StoredRevision> revisions = new ArrayList<>();
    private byte @Nullable [] checkpoint;

    /** Adds an event. */
    public Batch add(StoredEvent event) {
        events.add(event);
        return this;
    }

    /** Adds a revision. */
    public Batch add(StoredRevision revision) {
        revisions.add(revision);
        return this;
    }

    /** Replaces the shop's checkpoint; the batch takes the array over. */
    public Batch checkpoint(byte[] state) {
        checkpoint = state;
        return this;
    }

    /** Returns the new checkpoint, if there is one. */
    public Optional<byte[]> checkpoint() {
        return Optional.ofNullable(checkpoint);
    }

    /** Returns the events in the order added. */
    public List<StoredEvent> events() {
        return Collections.unmodifiableList(events);
    }

    /** Returns the revisions in the order added. */
    public List<StoredRevision> revisions() {
        return Collections.unmodifiableList(revisions);
    }

    /** Tells whether there is nothing to store. */
    public boolean isEmpty() {
        return events.isEmpty() && revisions.isEmpty() && checkpoint == null;
    }
}
