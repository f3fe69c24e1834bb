package dev.replan.store;

import dev.replan.api.store.StoreException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Locks the whole data folder for this process. The operating system frees it when the process dies. */
final class FolderLock implements ShopLocks {
    /** Closing a second channel on a locked file would free the lock, so this process never opens one. */
    private static final Set<Path> LOCKED_HERE = ConcurrentHashMap.newKeySet();

    private final Map<String, String> writers = new ConcurrentHashMap<>();
    private final Path file;
    private final FileChannel channel;

    FolderLock(Path file) {
        this.file = file.normalize();
        if (!LOCKED_HERE.add(this.file)) {
            throw inUse(file);
        }
        try {
            channel = lock(this.file);
        } catch (StoreException e) {
            LOCKED_HERE.remove(this.file);
            throw e;
        }
    }

    private static FileChannel lock(Path file) {
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw inUse(file);
            }
            return channel;
        } catch (IOException e) {
            throw new StoreException(
                    "The data folder " + file.getParent() + " cannot be written (" + e
                            + "). Choose another with --data",
                    e);
        }
    }

    private static StoreException inUse(Path file) {
        return new StoreException("The data folder " + file.getParent() + " is in use by another Replan process."
                + " Stop that one, choose another folder with --data, or share a PostgreSQL database with --db");
    }

    @Override
    public boolean acquire(String shop, String writer) {
        return writers.putIfAbsent(shop, writer) == null;
    }

    @Override
    public boolean holds(String shop, String writer) {
        return writer.equals(writers.get(shop));
    }

    @Override
    public void release(String shop, String writer) {
        writers.remove(shop, writer);
    }

    @Override
    public void renew() {
        // A file lock does not lapse.
    }

    @Override
    public void close() {
        writers.clear();
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            LOCKED_HERE.remove(file);
        }
    }
}
