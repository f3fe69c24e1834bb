package dev.replan.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A study's report. */
public final class Page {
    private static final String HTML = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width">
            <title>%1$s</title>
            <style>
            body { font: 15px/1.5 system-ui, sans-serif; margin: 2em; color: #1c2430; }
            p { max-width: 60em; }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums; margin: 1em 0; }
            th, td { padding: .25em .8em; border-bottom: 1px solid #d5dae1; text-align: right; }
            th:first-child, td:first-child { text-align: left; }
            img { max-width: 100%%; }
            </style>
            <h1>%1$s</h1>
            %2$s</html>
            """;

    private final String title;
    private final List<Block> blocks = new ArrayList<>();

    public Page(String title) {
        this.title = title;
        text("Measured on " + Runtime.getRuntime().availableProcessors() + " cores (" + System.getProperty("os.arch")
                + ") with Java " + System.getProperty("java.version") + ".");
    }

    public Page heading(String text) {
        return add(new Block.Heading(text));
    }

    public Page text(String text) {
        return add(new Block.Paragraph(text));
    }

    public Page add(Block block) {
        blocks.add(block);
        return this;
    }

    /** The page without its figures, for a terminal. */
    public String tables() {
        return markdown(blocks.stream().filter(block -> !(block instanceof Block.Figure)));
    }

    /** Writes {@code report.md} with an SVG file for each figure, and {@code report.html}, which stands alone. */
    public void write(Path folder) throws IOException {
        for (Block block : blocks) {
            if (block instanceof Block.Figure figure) {
                Files.writeString(folder.resolve(figure.file()), figure.svg());
            }
        }
        Files.writeString(folder.resolve("report.md"), markdown(blocks.stream()));
        Files.writeString(
                folder.resolve("report.html"),
                HTML.formatted(Text.xml(title), blocks.stream().map(Block::html).collect(Collectors.joining())));
    }

    private String markdown(Stream<Block> shown) {
        return shown.map(Block::markdown).collect(Collectors.joining("\n", "# " + Text.markdown(title) + "\n\n", ""));
    }
}
