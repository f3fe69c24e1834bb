package dev.replan.api.store;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/** One shop's events, revisions and checkpoint, held by its one writer. Any thread may read. */
@ProviderType
public interface Journal extends AutoCloseable {
    /** Tells whether the claim still stood at the last heartbeat. */
    boolean held();

    /** Returns those of the event ids that are stored. */
    Set<String> known(Collection<String> eventIds);

    /** Stores a batch durably, all or nothing. Fails if another writer has taken the shop over. */
    void append(Batch batch);

    /** Returns the latest checkpoint. */
    byte[] checkpoint();

    /** Returns up to {@code limit} events whose sequence is above {@code after}, oldest first. */
    List<StoredEvent> events(long after, int limit);

    /** Returns up to {@code limit} revision summaries numbered below {@code before}, newest first. */
    List<String> summaries(long before, int limit);

    /** Returns a revision's plan, unless it was pruned or never made. */
    Optional<byte[]> plan(long revision);

    /** Drops the plans and the summaries of revisions numbered below the two bounds. */
    void prune(long plansBefore, long summariesBefore);

    /** Removes the shop with all its history, and gives up the claim. */
    void delete();

    /** Gives up the claim. */
    @Override
    void close();
}
