package dev.briskjson.internal.text;

/** Splits a number into decimal digits, one to a byte, with the first digit in the lowest byte. */
final class DigitWords {
    /** The character {@code 0} in each byte; adding it turns digits into text. */
    static final long ZEROS = '0' * Words.ONES;

    /** The first number that has too many digits for a word. */
    static final int WORD_LIMIT = 100_000_000;

    private DigitWords() {}

    /**
     * Returns the eight digits of 0 to 99,999,999. The number is halved three times, into lanes of four, two and one
     * digits, and a single multiplication by a reciprocal divides all the lanes at once.
     */
    static long eight(long value) {
        long upper = (value * 109_951_163) >>> 40; // divides by 10,000
        long fours = upper | (value - upper * 10_000) << 32;
        long hundreds = ((fours * 10_486) >>> 20) & 0x0000007F_0000007FL;
        // Leaves each quotient where it is and puts its remainder 16 bits higher.
        return splitPairs((fours << 16) - hundreds * ((100 << 16) - 1));
    }

    /** Splits each 16-bit lane, which holds 0 to 99, into its two digits. */
    static long splitPairs(long pairs) {
        long tens = ((pairs * 103) >>> 10) & 0x000F_000F_000F_000FL;
        return (pairs << 8) - tens * ((10 << 8) - 1);
    }
}
