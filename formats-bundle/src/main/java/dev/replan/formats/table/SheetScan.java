package dev.replan.formats.table;

import dev.replan.model.InputException;
import java.io.IOException;

/**
 * Watches the bytes of a workbook's sheets go by, for what the parser would not survive or cannot tell. Every mark is
 * at most eight bytes, so the last eight are all that it keeps.
 */
final class SheetScan {
    private static final long ROW_END = mark("row>");
    private static final long REFERENCE = mark(" r=\"");
    private static final long TEXT_RESULT = mark(" t=\"str\"");
    private static final long ISO_DATE = mark("\" t=\"d\">");
    private static final long LAST_FOUR = 0xFFFFFFFFL;
    private static final long FOUR_LETTERS = 0x40404040L;

    private long recent;
    private long sinceRowEnd;
    private boolean calculated;

    void take(byte[] bytes, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            recent = recent << Byte.SIZE | (bytes[i] & 0xFF);
            sinceRowEnd = (recent & LAST_FOUR) == ROW_END ? 0 : sinceRowEnd + 1;
            calculated |= recent == TEXT_RESULT;
            // The parser would make room for every column before such a cell.
            if (recent >>> Integer.SIZE == REFERENCE && (recent & FOUR_LETTERS) == FOUR_LETTERS) {
                throw new IOException("a cell lies beyond the last column");
            }
            if (recent == ISO_DATE) {
                throw new InputException(
                        "",
                        "its dates are stored as in a Strict Open XML workbook; save it again as an ordinary Excel workbook");
            }
        }
    }

    /** The bytes of the row that is under way. */
    long rowLength() {
        return sinceRowEnd;
    }

    /** Whether some formula has a text as its result, which only a program that calculates writes. */
    boolean calculated() {
        return calculated;
    }

    private static long mark(String text) {
        return text.chars().asLongStream().reduce(0, (bytes, next) -> bytes << Byte.SIZE | next);
    }
}
