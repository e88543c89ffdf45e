package dev.briskjson.internal.text;

/**
 * The leading 128 bits of every power of ten that printing or parsing a double needs, rounded down. With those bits as
 * {@code g}, 10<sup>n</sup> is about {@code g} × 2<sup>{@code log2(n)} − 127</sup>.
 */
final class PowersOfTen {
    static final int MIN = -342;
    static final int MAX = 324;

    private static final int MAX_EXACT = 55;
    private static final long LIMB = 0xFFFFFFFFL;

    /** The high and the low word of each power, side by side. */
    private static final long[] WORDS = new long[2 * (MAX - MIN + 1)];

    // Each power comes from its neighbour, with 64 spare bits to absorb the rounding. BigInteger would be
    // simpler but is several times slower in a JVM that has only just started.
    static {
        long[] limbs = one();
        for (int n = 0; n <= MAX; n++) {
            store(n, limbs);
            scale(limbs, 10, 1 << (log2(n + 1) - log2(n)));
        }
        limbs = one();
        for (int n = -1; n >= MIN; n--) {
            scale(limbs, 1 << (log2(n + 1) - log2(n)), 10);
            store(n, limbs);
        }
    }

    private PowersOfTen() {}

    /** Returns the first 64 bits of 10<sup>n</sup>; the top one is always set. */
    static long high(int n) {
        return WORDS[2 * (n - MIN)];
    }

    /** Returns the second 64 bits of 10<sup>n</sup>. */
    static long low(int n) {
        return WORDS[2 * (n - MIN) + 1];
    }

    /** Tells whether the 128 bits are all of 10<sup>n</sup>. */
    static boolean isExact(int n) {
        return n >= 0 && n <= MAX_EXACT;
    }

    /** Returns the binary logarithm of 10<sup>n</sup>, rounded down. */
    static int log2(int n) {
        return (n * 217_706) >> 16;
    }

    /** Returns the high word of an unsigned product, which Math offers only from Java 18. */
    static long multiplyHighUnsigned(long a, long b) {
        return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
    }

    /** Returns 192 bits with the top one set, as 32-bit limbs, highest first. */
    private static long[] one() {
        return new long[] {1L << 31, 0, 0, 0, 0, 0};
    }

    private static void scale(long[] limbs, int multiplier, int divisor) {
        long carry = 0;
        for (int i = limbs.length - 1; i >= 0; i--) {
            long product = limbs[i] * multiplier + carry;
            limbs[i] = product & LIMB;
            carry = product >>> 32;
        }
        for (int i = 0; i < limbs.length; i++) {
            long dividend = carry << 32 | limbs[i];
            limbs[i] = dividend / divisor;
            carry = dividend % divisor;
        }
    }

    private static void store(int n, long[] limbs) {
        WORDS[2 * (n - MIN)] = limbs[0] << 32 | limbs[1];
        WORDS[2 * (n - MIN) + 1] = limbs[2] << 32 | limbs[3];
    }
}
