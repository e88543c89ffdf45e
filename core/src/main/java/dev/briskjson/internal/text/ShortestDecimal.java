package dev.briskjson.internal.text;

/**
 * Finds the shortest decimal that reads back as the binary number {@code c} × 2<sup>q</sup>, and the closest of those.
 * Results count units of 10<sup>k</sup>, the largest power of ten that fits between the number's two rounding
 * boundaries, and may end in zeros. At most one multiple of ten units lies between the boundaries: if there is one it is
 * the answer, and otherwise the nearest unit is.
 *
 * <p>That insight and {@link #exact} are Raffaello Giulietti's Schubfach. Deciding from one scaled product, as {@link
 * #quick} does, is Yaoyuan Guo's idea (yyjson), with Junbo Xiang's refinement (xjb) of scaling to tens of units so that
 * no division is needed.
 */
final class ShortestDecimal {
    /** What {@link #quick} returns when a boundary is too close to call. */
    static final long UNDECIDED = -1;

    private static final int FRACTION_BITS = 60;
    private static final long ONE = 1L << FRACTION_BITS;

    /** More than the error of any fixed-point value that is compared, in its last place. */
    private static final long MARGIN = 64;

    private ShortestDecimal() {}

    /** Returns {@code k} for a number whose neighbours are equally far away. */
    static int unit(int q) {
        return (q * 315_653) >> 20; // floor(log10(2^q))
    }

    /** Returns {@code k} for a power of two, whose lower neighbour is twice as close as its upper one. */
    static int lopsidedUnit(int q) {
        return (q * 315_653 - 131_237) >> 20; // floor(log10(3/4 × 2^q))
    }

    /** Serves normal numbers other than powers of two. Its outcome is chosen by masks, since no branch could be predicted. */
    static long quick(long c, int q, int k) {
        long powerHigh = PowersOfTen.high(-k - 1);
        long powerLow = PowersOfTen.low(-k - 1);
        int exponent = q + PowersOfTen.log2(-k - 1); // -4 to -1
        long aligned = c << (exponent + 7);

        // The product is the number in tens of units, with its binary point six bits up in the high word. Adding
        // `aligned` makes the multiplication unsigned. The last term may lift the fraction just past one, and
        // then the test for the next multiple of ten does the carrying.
        long high = Math.multiplyHigh(aligned, powerHigh) + aligned;
        long tens = high >>> 6;
        long fraction =
                ((high & 63) << 54 | (aligned * powerHigh) >>> 10) + (Math.multiplyHigh(aligned, powerLow >>> 1) >>> 9);
        long halfGap = powerHigh >>> (4 - exponent);

        // Each is negative when the multiple of ten on that side reads back.
        long beyondLower = fraction - halfGap;
        long beyondUpper = ONE - fraction - halfGap;
        long rounded = fraction * 10 + ONE / 2;
        if (isNearWhole(beyondLower) || isNearWhole(beyondUpper) || isNearWhole(rounded)) {
            return UNDECIDED;
        }
        long lastDigit = (rounded >>> FRACTION_BITS) & ~((beyondLower | beyondUpper) >> 63);
        return (tens + (beyondUpper >>> 63)) * 10 + lastDigit;
    }

    private static boolean isNearWhole(long fixedPoint) {
        return ((fixedPoint + MARGIN) & (ONE - 2 * MARGIN)) == 0;
    }

    /** Serves every number, by scaling both boundaries as well. Like the JDK, it never goes below two digits. */
    static long exact(long c, int q, int k, boolean lopsided) {
        // All three are in quarters of a unit. A boundary itself reads back only as an even number.
        int shift = q + PowersOfTen.log2(-k) + 1;
        long lower = scaleToOdd((4 * c - (lopsided ? 1 : 2)) << shift, -k) + (c & 1);
        long value = scaleToOdd((4 * c) << shift, -k);
        long upper = scaleToOdd((4 * c + 2) << shift, -k) - (c & 1);

        long units = value >> 2;
        if (units >= 100) {
            long tenBelow = units - units % 10;
            if (lower <= 4 * tenBelow) {
                return tenBelow;
            }
            if (4 * (tenBelow + 10) <= upper) {
                return tenBelow + 10;
            }
        }
        boolean belowReadsBack = lower <= 4 * units;
        boolean aboveReadsBack = 4 * (units + 1) <= upper;
        if (belowReadsBack != aboveReadsBack) {
            return belowReadsBack ? units : units + 1;
        }
        return units + (((value & 3) + 1 + (units & 1)) >> 2); // the nearer, or in a tie the even one
    }

    /** Multiplies by 10<sup>n</sup>. An inexact result is made odd, which keeps comparisons with even numbers exact. */
    private static long scaleToOdd(long value, int n) {
        long powerHigh = PowersOfTen.high(n);
        long powerLow = PowersOfTen.low(n) + (PowersOfTen.isExact(n) ? 0 : 1);
        long middle = PowersOfTen.multiplyHighUnsigned(value, powerLow);
        long low = value * powerHigh + middle;
        long carry = Long.compareUnsigned(low, middle) < 0 ? 1 : 0;
        long high = PowersOfTen.multiplyHighUnsigned(value, powerHigh) + carry;
        return (low >>> 1) == 0 ? high : high | 1;
    }
}
