package dev.replan.formats.chart;

import dev.replan.formats.input.Words;
import dev.replan.model.shop.ShopClock;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Figures as a report words them. */
final class Wording {
    private Wording() {}

    /** Seconds in the shop's unit, to two decimals. */
    static String number(ShopClock clock, double seconds) {
        return new DecimalFormat("#,##0.##", DecimalFormatSymbols.getInstance(Locale.ENGLISH))
                .format(clock.unit().number(seconds));
    }

    static String duration(ShopClock clock, double seconds) {
        return number(clock, seconds) + " " + clock.unit().symbol();
    }

    /** What the time axis shows. */
    static String axis(ShopClock clock) {
        return clock.start().isPresent()
                ? "Plant time, " + clock.zone().getId()
                : "Time in " + Words.keyword(clock.unit()) + "s";
    }

    /** A text cut to so many characters of average width, counting East Asian ones twice. */
    static String cut(String text, int most) {
        int[] characters = text.codePoints().toArray();
        int kept = characters.length;
        for (int width = width(text); width > most && kept > 0; width -= width(characters[kept])) {
            kept--;
        }
        return kept == characters.length ? text : new String(characters, 0, Math.max(0, kept - 1)) + "…";
    }

    static int width(String text) {
        return text.codePoints().map(Wording::width).sum();
    }

    private static int width(int character) {
        return character >= 0x2E80 ? 2 : 1;
    }
}
