package dev.briskjson.internal.io;

import java.util.Arrays;

/** Remembers where large values end, so that looking ahead over them again costs nothing. */
final class SkippedSpans {
    private static final int WORTH_KEEPING = 128;

    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private int count;

    /** Returns the end of the value at {@code start}, or -1 if it is not known. */
    int endOf(int start) {
        int index = count == 0 || start > starts[count - 1] ? -1 : Arrays.binarySearch(starts, 0, count, start);
        return index < 0 ? -1 : ends[index];
    }

    /** Returns the entry for a value, or -1 for one that was passed before and found too small to keep. */
    int open(int start) {
        if (count > 0 && start <= starts[count - 1]) {
            return -1;
        }
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
        }
        starts[count] = start;
        ends[count] = -1;
        return count++;
    }

    void close(int entry, int end) {
        if (entry >= 0) {
            ends[entry] = end;
            // What a small value holds is smaller still, so its entry is the last.
            count = end - starts[entry] < WORTH_KEEPING ? entry : count;
        }
    }
}
