package dev.replan.bench.report;

import java.time.Duration;
import java.util.Locale;

/** Numbers and names as reports show them. */
public final class Text {
    /** Stands for a figure that does not exist. */
    public static final String NONE = "–";

    private Text() {}

    public static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%,." + decimals + "f", value) : NONE;
    }

    /** A figure to five significant digits at least, with no trailing zeros. */
    public static String figure(double value) {
        String text = fixed(value, Math.max(0, 4 - (int) Math.log10(Math.max(1, Math.abs(value)))));
        return text.contains(".") ? text.replaceAll("\\.?0+$", "") : text;
    }

    public static String percent(double share) {
        return Double.isFinite(share) ? fixed(100 * share, 2) + "%" : NONE;
    }

    public static String time(Duration time) {
        return time.toMillis() < 1000 ? time.toMillis() + " ms" : figure(time.toMillis() / 1000.0) + " s";
    }

    static String xml(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("\\p{Cntrl}", " ");
    }

    /** An underscore inside a word, as in instance names, is no markup and stays as it is. */
    static String markdown(String text) {
        return text.replaceAll("\\p{Cntrl}", " ").replaceAll("[\\\\|*`<\\[&]|(?<!\\p{Alnum})_", "\\\\$0");
    }
}
