package dev.replan.store;

import dev.replan.api.store.Store;
import dev.replan.api.store.StoreException;
import dev.replan.api.store.Stores;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Opens stores on SQLite or PostgreSQL. It needs no framework. */
@Component
public final class SqlStores implements Stores {
    @Override
    public Store open(Path folder, @Nullable String jdbcUrl) {
        return SqlStore.open(Dialect.of(folder, jdbcUrl));
    }

    @Override
    public int backup(Path folder, @Nullable String jdbcUrl, Path file) {
        Dialect dialect = Dialect.of(folder, jdbcUrl);
        if (!dialect.exists()) {
            throw new StoreException(dialect.name() + " does not exist. Give the service's folder with --data");
        }
        try (Database database = new Database(dialect)) {
            return Backups.write(database, file);
        }
    }

    @Override
    public int restore(Path folder, @Nullable String jdbcUrl, Path file) {
        Backups.require(file);
        try (SqlStore store = SqlStore.open(Dialect.of(folder, jdbcUrl))) {
            return Backups.read(store.database(), file);
        }
    }
}
