package dev.briskjson.internal.text;

/** Splits a number into decimal digits, one to a byte, with the first digit in the lowest byte. */
final class DigitWords {
    /** The character {@code 0} in each byte; adding it turns digits into text. */
    static final long ZEROS = '0' * Words.ONES;

    /** The first number that has too many digits for a word. */
    static final int WORD_LIMIT = 100_000_000;

    /** The first number that has too many digits for half a word. */
    static final int HALF_WORD_LIMIT = 10_000;

    /** Looking digits up takes half the instructions of dividing them out, even a word at a time. */
    private static final int[] FOURS = new int[HALF_WORD_LIMIT];

    static {
        for (int i = 0; i < FOURS.length; i++) {
            FOURS[i] = i / 1000 | i / 100 % 10 << 8 | i / 10 % 10 << 16 | i % 10 << 24;
        }
    }

    private DigitWords() {}

    /** Returns the four digits of 0 to 9,999. */
    static int four(int value) {
        return FOURS[value];
    }

    /** Returns the eight digits of 0 to 99,999,999. */
    static long eight(long value) {
        int upper = (int) ((value * 109_951_163) >>> 40); // divides by 10,000
        return four(upper) | (long) four((int) value - upper * HALF_WORD_LIMIT) << 32;
    }

    /** Splits each 16-bit lane, which holds 0 to 99, into its two digits. */
    static long splitPairs(long pairs) {
        long tens = ((pairs * 103) >>> 10) & 0x000F_000F_000F_000FL;
        return (pairs << 8) - tens * ((10 << 8) - 1);
    }
}
