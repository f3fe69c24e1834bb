package dev.replan.formats.input;

import dev.replan.model.InputException;

/** How large an input may be. Within these limits, and up to a refusal beyond them, reading fits in a 512 MB heap. */
public final class FileLimits {
    public static final int MEGABYTE = 1 << 20;
    public static final int FILE_BYTES = 128 * MEGABYTE;
    /** A workbook as saved, or all CSV files of a shop together. */
    public static final int TABLE_BYTES = 64 * MEGABYTE;

    public static final long UNPACKED_BYTES = 512L * MEGABYTE;
    public static final int NESTING = 32;
    public static final int TEXT_LENGTH = 32_767;
    /** The JSON values of one order or event, or of a shop without its orders. */
    public static final int JSON_VALUES = 3_000_000;

    public static final int MODES = 1_500_000;
    public static final int EVENTS = 1_000_000;
    public static final int ROWS = 1_500_000;
    public static final int CELLS = 16_000_000;
    public static final int DISTINCT_CELLS = 1_000_000;
    /** Reading stops after so many faults. */
    public static final int FAULTS = 1000;

    private FileLimits() {}

    /** Refuses an input that holds more of something than the limit. */
    public static void check(long count, long limit, String things) {
        if (count > limit) {
            throw new InputException(
                    "",
                    "it holds more than the limit of " + limit + " " + things
                            + "; split it, or leave out what is not needed");
        }
    }

    /** Refuses an input that has more bytes than the limit. */
    public static void checkSize(long bytes, long limit) {
        if (bytes > limit) {
            throw new InputException(
                    "",
                    "its size is above the limit of " + limit / MEGABYTE
                            + " MB; split it, or leave out what is not needed");
        }
    }
}
