package dev.replan.cli;

import dev.replan.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Checks on the files that a command is told to write. */
final class Targets {

    private Targets() {}

    /** Refuses a file that cannot be written, or that the command reads. */
    static void check(Path file, List<Path> inputs) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new InputException(file.toString(), "this is a folder; name a file to write");
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(file.toString(), "the folder " + folder + " does not exist; create it first");
        }
        if (!Files.isWritable(folder)) {
            throw new InputException(file.toString(), "the folder " + folder + " is not writable; use another");
        }
        for (Path input : inputs) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw new InputException(file.toString(), "this is an input, which would be lost; use another name");
            }
        }
    }

    /** Refuses a file or folder that has something in it: it may be someone's work. */
    static void checkUnused(Path target) throws IOException {
        boolean used = Files.isRegularFile(target) && Files.size(target) > 0;
        if (Files.isDirectory(target)) {
            try (Stream<Path> files = Files.list(target)) {
                used = files.findAny().isPresent();
            }
        }
        if (used) {
            throw new InputException(target.toString(), "it exists; use another name, or add --force to replace it");
        }
    }
}
