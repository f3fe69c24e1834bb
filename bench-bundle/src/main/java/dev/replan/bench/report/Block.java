package dev.replan.bench.report;

import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** A part of a page. */
public interface Block {
    String markdown();

    String html();

    /** A section's heading. */
    record Heading(String text) implements Block {
        @Override
        public String markdown() {
            return "## " + Text.markdown(text) + "\n";
        }

        @Override
        public String html() {
            return "<h2>" + Text.xml(text) + "</h2>\n";
        }
    }

    /** Plain text. */
    record Paragraph(String text) implements Block {
        @Override
        public String markdown() {
            return Text.markdown(text) + "\n";
        }

        @Override
        public String html() {
            return "<p>" + Text.xml(text) + "</p>\n";
        }
    }

    /** A drawing. Markdown links to its file, and HTML holds it. */
    record Figure(String name, String caption, String svg) implements Block {
        String file() {
            return name.replaceAll("[^\\p{L}\\p{N}._-]", "_") + ".svg";
        }

        @Override
        public String markdown() {
            return "![" + Text.markdown(caption).replace("]", "\\]") + "](" + file() + ")\n";
        }

        @Override
        public String html() {
            return "<img alt=\"" + Text.xml(caption) + "\" src=\"data:image/svg+xml;base64,"
                    + Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8)) + "\">\n";
        }
    }
}
