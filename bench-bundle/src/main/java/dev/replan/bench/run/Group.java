package dev.replan.bench.run;

import dev.replan.model.InputException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Instances that share a row of the summary, chosen by name. In a pattern, * is any text and ? any character. */
public record Group(String name, List<String> patterns) {
    /** Sets that the literature reports on. {@code lawrence} is that of the paper's Table 2. */
    private static final Map<String, String> PUBLISHED = new TreeMap<>(Map.of(
            "lawrence", "la01,la02,la03,la06,la07,la08,la18,la19,la20,la22,la24,la25,la27,la28,la29,la36,la37,la40",
            "taillard", "ta01,ta03,ta11,ta13,ta21,ta23,ta31,ta33,ta41,ta43",
            "brandimarte", "mk0?,mk10",
            "dauzere", "01a,05a,09a,13a,17a"));

    /** Reads {@code NAME=PATTERN,PATTERN}, or the names of published sets separated by commas. */
    public static List<Group> parse(String text) {
        String[] parts = text.split("=", 2);
        if (parts.length == 2) {
            return List.of(new Group(parts[0], List.of(parts[1].split(","))));
        }
        return Stream.of(text.split(",")).map(Group::published).toList();
    }

    boolean holds(String instance) {
        return patterns.stream()
                .anyMatch(pattern -> instance.matches("(?i)\\Q"
                        + pattern.strip()
                                .replace("\\", "")
                                .replace("*", "\\E.*\\Q")
                                .replace("?", "\\E.\\Q") + "\\E"));
    }

    private static Group published(String name) {
        String patterns = PUBLISHED.get(name);
        if (patterns == null) {
            throw new InputException(
                    "--group",
                    "\"" + name + "\" is not a published set; give one of " + String.join(", ", PUBLISHED.keySet())
                            + ", or your own as NAME=PATTERN,PATTERN");
        }
        return new Group(name, List.of(patterns.split(",")));
    }
}
