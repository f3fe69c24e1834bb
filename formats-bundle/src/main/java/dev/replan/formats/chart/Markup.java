package dev.replan.formats.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Builds SVG and HTML. Every text and attribute goes through its escaping, so users' text stays text. */
final class Markup {
    private final StringBuilder text = new StringBuilder();

    /** Opens an element. The attributes are names and values in turn. */
    Markup open(String element, Object... attributes) {
        return start(element, attributes).raw(">");
    }

    Markup close(String element) {
        return raw("</" + element + ">\n");
    }

    /** An SVG element with nothing in it. */
    Markup empty(String element, Object... attributes) {
        return start(element, attributes).raw("/>");
    }

    Markup element(String element, String content, Object... attributes) {
        return open(element, attributes).text(content).close(element);
    }

    Markup text(String content) {
        content.codePoints().forEach(each -> {
            switch (each) {
                case '&' -> text.append("&amp;");
                case '<' -> text.append("&lt;");
                case '>' -> text.append("&gt;");
                case '"' -> text.append("&quot;");
                default -> text.appendCodePoint(allowedInXml(each) ? each : '\uFFFD');
            }
        });
        return this;
    }

    /** Markup that the program itself has written. */
    Markup raw(String markup) {
        text.append(markup);
        return this;
    }

    /** Writes out what has been built, and begins anew. */
    void drainTo(OutputStream out) throws IOException {
        out.write(text.toString().getBytes(UTF_8));
        text.setLength(0);
    }

    /** A coordinate, to a tenth of a pixel. */
    static String number(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    private Markup start(String element, Object... attributes) {
        raw("<" + element);
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1];
            raw(" " + attributes[i] + "=\"")
                    .text(value instanceof Double number ? number(number) : value.toString())
                    .raw("\"");
        }
        return this;
    }

    private static boolean allowedInXml(int character) {
        return character == '\n'
                || character == '\t'
                || (character >= ' ' && character < 0xD800)
                || (character >= 0xE000 && character <= 0xFFFD)
                || character > 0xFFFF;
    }
}
