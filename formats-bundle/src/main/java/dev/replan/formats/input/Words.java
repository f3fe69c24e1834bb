package dev.replan.formats.input;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares names as people type them. */
public final class Words {
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");

    private Words() {}

    /** Text with full-width characters and unusual spaces made ordinary, and none at its ends. */
    public static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
    }

    /** A name without its case, spaces and punctuation: {@code Unit time} and {@code unit_time} are the same. */
    public static String key(String name) {
        return NOT_ALPHANUMERIC.matcher(plain(name)).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** An id without what is likely a slip: its case, the width of its letters, and spaces or a full stop at its end. */
    public static String loosely(String id) {
        String plain = plain(id).toLowerCase(Locale.ROOT);
        return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
    }

    /** An enum's constant as files spell it. */
    public static String keyword(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** A number without an exponent or trailing zeros. */
    public static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** What follows the last dot of a file's name, in lower case; the whole name when it has none. */
    public static String extension(String fileName) {
        return fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** A file's name without its folder and extension. */
    public static String stem(String fileName) {
        String name = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
