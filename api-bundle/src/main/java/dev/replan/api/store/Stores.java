package dev.replan.api.store;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Opens, backs up and restores stores. Where {@code jdbcUrl} is null, the store is a SQLite file in the folder. */
@ProviderType
public interface Stores {
    /** Opens a store, creating or migrating it. A SQLite store that another process has open is refused. */
    Store open(Path folder, @Nullable String jdbcUrl);

    /** Writes a consistent copy of a store, which may be in use, and returns the number of shops in it. */
    int backup(Path folder, @Nullable String jdbcUrl, Path file);

    /** Fills an empty store from a backup of either database, all or nothing, and returns the number of shops. */
    int restore(Path folder, @Nullable String jdbcUrl, Path file);
}
