package dev.replan.store;

import dev.replan.api.store.StoreException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Backup files: a gzip stream of a heading, the schema version and every table's rows. */
final class Backups {
    private static final byte[] HEADING = "Replan backup\n".getBytes(StandardCharsets.US_ASCII);

    private Backups() {}

    /** Writes beside the file and then renames, so a failure never spoils an earlier backup. */
    static int write(Database database, Path file) {
        try {
            if (Files.exists(file) && !isBackup(file)) {
                throw new StoreException(file + " exists and is not a Replan backup. Choose another name");
            }
            Path partial = Files.createTempFile(file.toAbsolutePath().getParent(), "replan-", ".partial");
            try {
                int shops = database.readConsistently(sql -> dump(sql, partial));
                try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
                return shops;
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new StoreException(
                    file + " cannot be written (" + e + "). Check that its folder exists and has room", e);
        }
    }

    private static int dump(Sql sql, Path file) throws SQLException {
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(file))))) {
            out.write(HEADING);
            out.writeInt(Migrations.version(sql));
            int shops = 0;
            for (Table table : Table.values()) {
                int rows = table.dump(sql, out);
                shops = table == Table.SHOPS ? rows : shops;
            }
            return shops;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Refuses a file that does not begin as a backup does. */
    static void require(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new StoreException(file + " is not a file. Name one that `replan backup` wrote");
        }
        if (!isBackup(file)) {
            throw new StoreException(file + " is not a Replan backup. Name a file that `replan backup` wrote");
        }
    }

    private static boolean isBackup(Path file) {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = new GZIPInputStream(raw)) {
            return Arrays.equals(in.readNBytes(HEADING.length), HEADING);
        } catch (IOException e) {
            return false;
        }
    }

    static int read(Database database, Path file) {
        return database.write(sql -> {
            List<String> present = sql.list(row -> row.getString(1), "SELECT id FROM replan_shops ORDER BY id LIMIT 5");
            if (!present.isEmpty()) {
                throw new StoreException(database.dialect().name() + " already holds shops ("
                        + String.join(", ", present) + "). Restore into a new folder or an empty database");
            }
            try (DataInputStream in =
                    new DataInputStream(new BufferedInputStream(new GZIPInputStream(Files.newInputStream(file))))) {
                return load(sql, in, file);
            } catch (IOException e) {
                throw new StoreException(file + " is damaged (" + e + "). Nothing was restored; use another backup", e);
            }
        });
    }

    private static int load(Sql sql, DataInputStream in, Path file) throws IOException, SQLException {
        in.skipNBytes(HEADING.length);
        int version = in.readInt();
        if (version > Migrations.LATEST) {
            throw new StoreException(file + " has format " + version + ", and this release reads up to "
                    + Migrations.LATEST + ". Restore it with the release that wrote it");
        }
        int shops = 0;
        for (Table table : Table.values()) {
            int rows = table.load(sql, in);
            shops = table == Table.SHOPS ? rows : shops;
        }
        // Reading to the end makes gzip verify its checksum before the transaction commits.
        if (in.read() >= 0) {
            throw new IOException("it goes on after the last table");
        }
        return shops;
    }
}
