package dev.replan.formats.table;

import dev.replan.formats.input.FileLimits;
import dev.replan.model.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A workbook or another ZIP file, measured before anything in it is parsed. */
final class Archive implements AutoCloseable {
    private static final int MOST_ENTRIES = 20_000;
    /** A part that is kept in memory whole, such as a workbook's shared texts. */
    private static final long LARGEST_KEPT_PART = 32L * FileLimits.MEGABYTE;
    /** A sheet is read row by row, so it may be larger as long as no row is. */
    private static final long LARGEST_ROW = 4L * FileLimits.MEGABYTE;

    private static final int ENTRY_MARK = 'P' << 24 | 'K' << 16 | 1 << 8 | 2;

    private final ZipFile zip;
    private final List<ZipArchiveEntry> entries;

    Archive(byte[] content) throws IOException {
        FileLimits.checkSize(content.length, FileLimits.TABLE_BYTES);
        FileLimits.check(countEntries(content), MOST_ENTRIES, "packed files");
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get();
        entries = Collections.list(zip.getEntries());
    }

    boolean has(Predicate<String> name) {
        return entries.stream().map(ZipArchiveEntry::getName).anyMatch(name);
    }

    /** Refuses a workbook that unpacks to too much: first by the sizes that it declares, then by the true ones. */
    void checkWorkbook(SheetScan sheets) throws IOException {
        List<ZipArchiveEntry> parts = entries.stream()
                .filter(entry -> !entry.getName().contains("/media/"))
                .toList();
        long declared = 0;
        for (ZipArchiveEntry part : parts) {
            declared += Math.max(0, part.getSize());
            refuseAbove(declared, FileLimits.UNPACKED_BYTES, "it");
        }
        long total = 0;
        for (ZipArchiveEntry part : parts) {
            total += measure(part, total, sheets);
        }
    }

    /** The files whose names are wanted, by their paths. */
    Map<String, byte[]> files(Predicate<String> wanted) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        int total = 0;
        for (ZipArchiveEntry entry : entries) {
            if (wanted.test(entry.getName())) {
                try (InputStream in = open(entry)) {
                    byte[] content = in.readNBytes(FileLimits.TABLE_BYTES - total + 1);
                    total += content.length;
                    refuseAbove(total, FileLimits.TABLE_BYTES, "it");
                    files.put(entry.getName(), content);
                }
            }
        }
        return files;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private long measure(ZipArchiveEntry part, long before, SheetScan sheets) throws IOException {
        boolean isSheet = part.getName().toLowerCase(Locale.ROOT).contains("worksheets/");
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        try (InputStream in = open(part)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                size += count;
                refuseAbove(before + size, FileLimits.UNPACKED_BYTES, "it");
                if (isSheet) {
                    sheets.take(buffer, count);
                    refuseAbove(sheets.rowLength(), LARGEST_ROW, "one of its rows");
                } else {
                    refuseAbove(size, LARGEST_KEPT_PART, "one of its parts");
                }
            }
        }
        return size;
    }

    private InputStream open(ZipArchiveEntry entry) throws IOException {
        if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED
                || !zip.canReadEntryData(entry)) {
            throw new InputException("", "it has a password or an unusual compression; save it again without either");
        }
        return zip.getInputStream(entry);
    }

    private static int countEntries(byte[] content) {
        int count = 0;
        int recent = 0;
        for (byte each : content) {
            recent = recent << 8 | (each & 0xFF);
            count += recent == ENTRY_MARK ? 1 : 0;
        }
        return count;
    }

    private static void refuseAbove(long bytes, long limit, String what) {
        if (bytes > limit) {
            throw new InputException(
                    "",
                    what + " unpacks to more than the limit of " + limit / FileLimits.MEGABYTE
                            + " MB; copy only the shop's tables into a new workbook");
        }
    }
}
