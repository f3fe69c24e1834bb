package dev.replan.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Words the remedy for a name that is not known. */
public final class Suggestions {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_COMPARED = 64;

    private Suggestions() {}

    /** Asks whether the nearest known name was meant or, when none is near, lists them. */
    public static String remedy(String unknown, Collection<String> known) {
        if (known.isEmpty()) {
            return "there is none to choose from";
        }
        String listed = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return nearest(unknown, known)
                .map(name -> "did you mean \"" + name + "\"?")
                .orElse("use one of " + listed + (known.size() > MOST_LISTED ? ", …" : ""));
    }

    /** The known name that takes the fewest edits, unless even that one is mostly different. */
    public static Optional<String> nearest(String unknown, Collection<String> known) {
        return known.stream()
                .min(Comparator.comparingInt(name -> edits(unknown, name)))
                .filter(name -> edits(unknown, name) <= Math.max(1, folded(name).length() / 2));
    }

    private static int edits(String first, String second) {
        String from = folded(first);
        String to = folded(second);
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[to.length()];
    }

    private static String folded(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }
}
