package dev.replan.api.store;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** An open store, safe for many threads. Every method throws {@link StoreException} when the database is lost. */
@ProviderType
public interface Store extends AutoCloseable {
    /** Returns the ids of all shops, whoever writes them, in order. */
    List<String> shops();

    /** Creates a shop with its first batch and claims it. Empty if the shop exists. */
    Optional<Journal> create(String shop, Batch first);

    /** Becomes the one writer of a shop. Empty if it has a writer already, or does not exist. */
    Optional<Journal> claim(String shop);

    /** Checks the database and renews this instance's claims. Call it every second or so. */
    void heartbeat();

    /** Returns the small named values that all instances share. */
    SharedValues values();

    /** Gives up all claims and closes the database. */
    @Override
    void close();
}
