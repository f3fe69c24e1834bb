package dev.replan.runtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A temporary folder of one process. Its lock dies with the process, so the next one can clear what a kill left. */
final class Cache {
    private static final Logger LOG = LoggerFactory.getLogger(Cache.class);
    private static final String PREFIX = "replan-cache-";
    private static final String LOCK = "owner.lock";

    /** A younger folder may belong to a process that has not taken its lock yet. */
    private static final Duration GRACE = Duration.ofMinutes(1);

    private final Path folder;
    private final FileChannel lock;

    private Cache(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    static Cache create(Path parent) throws IOException {
        Path folder = Files.createTempDirectory(parent, PREFIX);
        FileChannel lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        lock.lock();
        try (DirectoryStream<Path> caches = Files.newDirectoryStream(parent, PREFIX + "*")) {
            for (Path other : caches) {
                if (!other.equals(folder) && isAbandoned(other, folder)) {
                    deleteTree(other);
                }
            }
        }
        return new Cache(folder, lock);
    }

    Path folder() {
        return folder;
    }

    void delete() {
        try {
            lock.close();
        } catch (IOException failure) {
            LOG.debug("Cannot unlock {}", folder, failure);
        }
        deleteTree(folder);
    }

    private static boolean isAbandoned(Path other, Path own) {
        Path lockFile = other.resolve(LOCK);
        try {
            if (!Files.getOwner(other, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(own))
                    || Files.getLastModifiedTime(lockFile)
                            .toInstant()
                            .isAfter(Instant.now().minus(GRACE))) {
                return false;
            }
            try (FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.WRITE)) {
                return channel.tryLock() != null;
            }
        } catch (IOException | OverlappingFileLockException inUseOrGone) {
            return false;
        }
    }

    private static void deleteTree(Path root) {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException | UncheckedIOException failure) {
            LOG.debug("Cannot delete {}", root, failure);
        }
    }
}
