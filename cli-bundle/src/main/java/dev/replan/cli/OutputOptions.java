package dev.replan.cli;

import dev.replan.api.format.Formats;
import dev.replan.api.format.Report;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Where a command's plans go. */
final class OutputOptions {
    @Option(names = "--json", description = "Print JSON instead of text.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Also write a .json, .csv, .xlsx, .svg or .html file. May be repeated.")
    private List<Path> files = new ArrayList<>();

    boolean wantsText() {
        return !json;
    }

    boolean wantsReport() {
        return json || !files.isEmpty();
    }

    /** Refuses now what would otherwise fail after the search. */
    void check(Formats formats, List<Path> inputs) throws IOException {
        for (Path file : files) {
            formats.planFormat(file.toString());
            Targets.check(file, inputs);
        }
    }

    void deliver(Formats formats, Report report) throws IOException {
        for (Path file : files) {
            formats.write(report, file);
            System.err.println("Wrote " + file);
        }
        if (json) {
            OutputStream out = new BufferedOutputStream(System.out);
            formats.planFormat("json").write(report, out);
            out.flush();
        }
        if (System.out.checkError()) {
            throw new IOException("standard output cannot be written; the result there is incomplete");
        }
    }
}
