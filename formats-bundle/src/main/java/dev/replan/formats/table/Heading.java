package dev.replan.formats.table;

import dev.replan.formats.input.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a column, such as {@code Time (min)}.
 *
 * @param name the name without its note
 * @param note what it has in brackets, or the unit that ends it; usually empty
 */
record Heading(String name, String note) {
    private static final int LONGEST = 200;
    private static final Pattern NOTED = Pattern.compile(
            "(.+?)\\s*(?:[(\\[](.*)[)\\]]|[ _/](?:in )?(s|sec|seconds|min|minutes|h|hours|%))", Pattern.DOTALL);

    static Heading of(String text) {
        Matcher parts = NOTED.matcher(text.length() > LONGEST ? "" : Words.plain(text));
        if (!parts.matches()) {
            return new Heading(text, "");
        }
        return new Heading(parts.group(1), (parts.group(2) == null ? parts.group(3) : parts.group(2)).strip());
    }

    /** The name as it is compared. A name that begins with # matches nothing. */
    String key() {
        return name.startsWith("#") ? "#" : Words.key(name);
    }
}
