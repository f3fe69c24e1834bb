package dev.replan.formats.input;

import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tells Windows-1252 from GBK, and both from code pages that would be misread. Western text has its accented letters
 * alone or in pairs among plain ones. Chinese text has pairs of high bytes, most of them among the common characters.
 */
final class CodePages {
    private static final Logger LOG = LoggerFactory.getLogger(CodePages.class);
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset CHINESE = Charset.forName("GBK");
    private static final int LONGEST_WESTERN_RUN = 3;
    private static final int LAST_HANGUL_LEAD = 0xC8;
    /** So many different characters, none beyond the rows that Korean uses, are not Chinese. */
    private static final int ENOUGH_TO_BE_KOREAN = 16;
    /** Fewer are enough when spaces stand between them, which is rare in Chinese. */
    private static final int ENOUGH_WITH_SPACES = 4;

    private CodePages() {}

    /** The code page of bytes that are not UTF-8, when it can be told. */
    static Optional<Charset> choose(byte[] bytes) {
        Optional<Charset> chosen = Optional.empty();
        if (looksChinese(bytes)) {
            chosen = Optional.of(CHINESE);
        } else if (looksWestern(bytes)) {
            chosen = Optional.of(WESTERN);
        }
        chosen.ifPresent(charset ->
                LOG.warn("The text is not UTF-8, and is read as {}. If names look wrong, save it as UTF-8.", charset));
        return chosen;
    }

    private static boolean looksChinese(byte[] bytes) {
        if (TextFile.firstInvalid(bytes, 0, CHINESE) >= 0) {
            return false;
        }
        BitSet common = new BitSet();
        BitSet other = new BitSet();
        boolean spaced = false;
        for (int i = 0; i + 1 < bytes.length; i++) {
            if (bytes[i] < 0) {
                int lead = bytes[i] & 0xFF;
                int trail = bytes[i + 1] & 0xFF;
                boolean frequent = trail >= 0xA1 && ((lead >= 0xB0 && lead <= 0xD7) || (lead >= 0xA1 && lead <= 0xA3));
                boolean insideWord = isLetter(bytes, i - 1) && isLetter(bytes, i + 2);
                (frequent && !insideWord ? common : other).set(lead << 8 | trail);
                spaced |= i + 3 < bytes.length && bytes[i + 2] == ' ' && bytes[i + 3] < 0;
                i++;
            }
        }
        boolean korean = common.cardinality() >= (spaced ? ENOUGH_WITH_SPACES : ENOUGH_TO_BE_KOREAN)
                && common.length() >> 8 <= LAST_HANGUL_LEAD;
        return !korean && common.cardinality() > other.cardinality();
    }

    private static boolean looksWestern(byte[] bytes) {
        int run = 0;
        for (int i = 0; i < bytes.length; i++) {
            run = bytes[i] < 0 ? run + 1 : 0;
            boolean foreignWord = run == LONGEST_WESTERN_RUN && !isLetter(bytes, i - run) && !isLetter(bytes, i + 1);
            boolean utf8Letter = run > 1 && bytes[i - 1] == (byte) 0xC3 && (bytes[i] & 0xC0) == 0x80;
            if (run > LONGEST_WESTERN_RUN || foreignWord || utf8Letter || bytes[i] == 0) {
                return false;
            }
        }
        return TextFile.firstInvalid(bytes, 0, WESTERN) < 0;
    }

    private static boolean isLetter(byte[] bytes, int index) {
        return index >= 0 && index < bytes.length && bytes[index] > 0 && Character.isLetter(bytes[index]);
    }
}
