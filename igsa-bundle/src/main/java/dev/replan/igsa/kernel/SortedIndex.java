package dev.replan.igsa.kernel;

import java.util.Arrays;

/** Finds a value's place among ascending keys through a table of equal buckets, in a step or two. */
final class SortedIndex {
    private static final int BUCKETS_PER_KEY = 8;

    private final long[] keys;
    private final int[] bucketFloor;
    private final int shift;

    SortedIndex(long[] ascending) {
        keys = Arrays.copyOf(ascending, ascending.length + 1);
        keys[ascending.length] = Long.MAX_VALUE;
        long span = ascending[ascending.length - 1] - keys[0];
        shift = Long.SIZE - Long.numberOfLeadingZeros(span / ((long) ascending.length * BUCKETS_PER_KEY));
        bucketFloor = new int[(int) (span >> shift) + 2];
        int index = 0;
        for (int bucket = 0; bucket < bucketFloor.length; bucket++) {
            while (keys[index + 1] <= keys[0] + ((long) bucket << shift)) {
                index++;
            }
            bucketFloor[bucket] = index;
        }
    }

    /** The index of the last key that is not above the value, or 0 if all are. */
    int floor(long value) {
        int index = bucketFloor[(int) Math.max(0, Math.min((value - keys[0]) >> shift, bucketFloor.length - 1))];
        while (keys[index + 1] <= value) {
            index++;
        }
        return index;
    }
}
