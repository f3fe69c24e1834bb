package dev.replan.formats;

import dev.replan.formats.input.FileLimits;
import dev.replan.model.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads and writes whole files, and words what goes wrong. */
final class Disk {
    private Disk() {}

    /** Writes the content of a file. */
    interface Content {
        void write(OutputStream out) throws IOException;
    }

    /** The bytes of a file or a pipe, unless they are more than the limit. */
    static byte[] read(Path file, int limit) {
        if (Files.isDirectory(file)) {
            throw new InputException("", "it is a folder; name a file");
        }
        try {
            if (Files.isRegularFile(file)) {
                FileLimits.checkSize(Files.size(file), limit);
                return Files.readAllBytes(file);
            }
            try (InputStream pipe = Files.newInputStream(file)) {
                byte[] content = pipe.readNBytes(limit + 1);
                FileLimits.checkSize(content.length, limit);
                return content;
            }
        } catch (NoSuchFileException e) {
            throw new InputException("", "there is no such file; check its name and folder");
        } catch (IOException e) {
            throw new InputException("", "it cannot be read: " + cause(e) + "; check its permissions");
        }
    }

    /** The CSV files of a folder by their names. */
    static Map<String, byte[]> readTables(Path folder, Predicate<String> isTable) {
        Map<String, byte[]> tables = new TreeMap<>();
        try (Stream<Path> entries = Files.list(folder)) {
            long total = 0;
            for (Path file : entries.filter(Files::isRegularFile).toList()) {
                String name = String.valueOf(file.getFileName());
                if (isTable.test(name)) {
                    total += Files.size(file);
                    FileLimits.checkSize(total, FileLimits.TABLE_BYTES);
                    tables.put(name, Files.readAllBytes(file));
                }
            }
        } catch (IOException e) {
            throw new InputException("", "it cannot be read: " + cause(e) + "; check its permissions");
        }
        return tables;
    }

    /** Writes beside the file first, so that a failure leaves the old one as it was. */
    static void write(Path file, Content content) {
        if (Files.isDirectory(file)) {
            throw new InputException(file.toString(), "it is a folder; name a file");
        }
        try {
            Path target = Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
            Path draft = target.resolveSibling(".replan-" + UUID.randomUUID() + ".tmp");
            Files.createDirectories(Objects.requireNonNull(target.getParent()).toAbsolutePath());
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                    content.write(out);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new InputException(
                    file.toString(),
                    "it cannot be written: " + cause(e) + "; close it in other programs, or choose another place");
        }
    }

    private static String cause(IOException problem) {
        if (problem instanceof AccessDeniedException) {
            return "access is denied";
        }
        if (problem instanceof FileSystemException refused) {
            return refused.getReason() == null ? refused.getFile() + " is missing or in the way" : refused.getReason();
        }
        return String.valueOf(problem.getMessage());
    }
}
