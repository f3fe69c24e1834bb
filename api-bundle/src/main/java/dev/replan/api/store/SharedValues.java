package dev.replan.api.store;

import java.util.Optional;
import java.util.SortedMap;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Small named texts, such as token hashes, that are durable, backed up and shared by all instances. Every call goes
 * to the database and throws {@link StoreException} when it is lost. Names are at most 255 characters.
 */
@ProviderType
public interface SharedValues {
    /** Returns the value of a name. */
    Optional<String> get(String name);

    /** Returns the values whose names begin with a prefix, by full name. */
    SortedMap<String, String> list(String prefix);

    /** Sets a value. */
    void put(String name, String value);

    /** Sets a value unless the name has one, and tells whether it did. */
    boolean putIfAbsent(String name, String value);

    /** Removes a value, and tells whether there was one. */
    boolean remove(String name);
}
