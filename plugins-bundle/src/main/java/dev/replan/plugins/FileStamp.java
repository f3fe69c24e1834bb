package dev.replan.plugins;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What tells one version of a file from the next without reading it. */
record FileStamp(long size, FileTime modified, @Nullable Object identity) {

    /** Stamps a folder's jars. Hidden files are skipped: copying tools write under such names first. */
    static Map<Path, FileStamp> ofJarsIn(Path folder) throws IOException {
        Map<Path, FileStamp> stamps = new TreeMap<>();
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, "[!.]*.[jJ][aA][rR]")) {
            for (Path jar : jars) {
                try {
                    BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
                    stamps.put(jar, new FileStamp(file.size(), file.lastModifiedTime(), file.fileKey()));
                } catch (NoSuchFileException deletedMeanwhile) {
                    stamps.remove(jar);
                }
            }
        }
        return stamps;
    }
}
