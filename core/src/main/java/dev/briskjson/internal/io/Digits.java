package dev.briskjson.internal.io;

import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.internal.text.Words;

/** Turns runs of digits into numbers, eight digits at a time. */
final class Digits {
    /** Nineteen digits always fit 64 bits without a sign. */
    static final int MAX_COUNT = 19;

    private static final long[] POWERS_OF_TEN = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000};

    private Digits() {}

    /** Appends the digits from {@code at} on to {@code value}, which wraps if there are too many, and consumes them. */
    static long gather(JsonInput in, int at, long value) {
        long values = NumberSyntax.digitValues(in.word(at));
        long stops;
        while ((stops = NumberSyntax.nonDigits(values)) == 0) {
            value = appendEight(value, values);
            at += Long.BYTES;
            values = NumberSyntax.digitValues(in.word(at));
        }
        int count = Words.firstFlagged(stops) & 7;
        in.pos = at + count;
        return append(value, values, count);
    }

    /** Appends the first 0 to 7 {@link NumberSyntax#digitValues} of a word. */
    static long append(long value, long values, int count) {
        return value * POWERS_OF_TEN[count] + NumberSyntax.firstDigits(values, count);
    }

    static long appendEight(long value, long values) {
        return value * 100_000_000 + NumberSyntax.eightDigits(values);
    }

    /** Returns whether the digits between two positions are at least one, without a leading zero. */
    static boolean isIntegerPart(JsonInput in, int first, int end) {
        return end == first + 1 || (end > first && in.bytes[first] != '0');
    }
}
