package dev.briskjson.internal.text;

/**
 * Rounds a decimal correctly to a double or a float. Small cases take one exact floating-point operation (William
 * Clinger), and the rest one or two integer multiplications (Michael Eisel and Daniel Lemire).
 */
public final class DoubleParser {
    private static final double[] EXACT_DOUBLES = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };
    private static final float[] EXACT_FLOATS = {1e0f, 1e1f, 1e2f, 1e3f, 1e4f, 1e5f, 1e6f, 1e7f, 1e8f, 1e9f, 1e10f};

    /**
     * Fifteen digits are always exact. Some numbers of sixteen are too, but telling them from the others of full
     * precision would be a branch that cannot be predicted.
     */
    private static final long SHORT_LIMIT = 1_000_000_000_000_000L;

    private static final int DOUBLE_PRECISION = 53;
    private static final int FLOAT_PRECISION = 24;

    /** All ones, which is a NaN in both formats. */
    private static final long UNDECIDED = -1;

    private DoubleParser() {}

    /**
     * Returns the double nearest to {@code digits} × 10<sup>{@code exponent}</sup>, where {@code digits} is unsigned.
     * Overflow gives infinity. NaN means that the caller must ask the JDK, which happens for subnormal results and at
     * some halfway points.
     */
    public static double toDouble(long digits, int exponent) {
        if (digits >= 0
                && digits < SHORT_LIMIT
                && exponent > -EXACT_DOUBLES.length
                && exponent < EXACT_DOUBLES.length) {
            double exact = (double) digits;
            return exponent < 0 ? exact / EXACT_DOUBLES[-exponent] : exact * EXACT_DOUBLES[exponent];
        }
        return Double.longBitsToDouble(toBits(digits, exponent, DOUBLE_PRECISION, Double.MAX_EXPONENT));
    }

    /** Does for a float what {@link #toDouble} does for a double. */
    public static float toFloat(long digits, int exponent) {
        if (digits >>> FLOAT_PRECISION == 0 && exponent > -EXACT_FLOATS.length && exponent < EXACT_FLOATS.length) {
            float exact = (float) digits;
            return exponent < 0 ? exact / EXACT_FLOATS[-exponent] : exact * EXACT_FLOATS[exponent];
        }
        return Float.intBitsToFloat((int) toBits(digits, exponent, FLOAT_PRECISION, Float.MAX_EXPONENT));
    }

    private static long toBits(long digits, int exponent, int precision, int bias) {
        if (digits == 0 || exponent < PowersOfTen.MIN) {
            return 0;
        }
        long infinity = (2L * bias + 1) << (precision - 1);
        if (exponent > PowersOfTen.MAX) {
            return infinity;
        }
        int leadingZeros = Long.numberOfLeadingZeros(digits);
        long aligned = digits << leadingZeros;
        long power = PowersOfTen.high(exponent);
        // Both factors have their top bit set, so adding them makes the multiplication unsigned. The product has 63
        // or 64 bits and is less than two below the truth.
        long product = Math.multiplyHigh(aligned, power) + aligned + power;
        int topBit = (int) (product >>> 63);
        int biased = PowersOfTen.log2(exponent) + 63 + topBit - leadingZeros + bias;
        if (biased <= 0) {
            return UNDECIDED;
        }
        if (biased > 2 * bias) {
            return infinity;
        }
        int dropped = 63 + topBit - precision;
        long half = 1L << (dropped - 1);
        long pastHalf = (product & (2 * half - 1)) - half;
        // The significand's leading bit adds the last one to the exponent, and rounding up may carry into it too.
        long roundedDown = ((biased - 1L) << (precision - 1)) + (product >>> dropped);
        if (((pastHalf + 1) >>> 1) == 0) { // -1 or 0
            return roundNearHalf(roundedDown, pastHalf, aligned, exponent);
        }
        return roundedDown + (~pastHalf >>> 63);
    }

    /** Looks at the next 64 bits of the product, which again are less than two below the truth. */
    private static long roundNearHalf(long roundedDown, long pastHalf, long aligned, int exponent) {
        long powerLow = PowersOfTen.low(exponent);
        long middle = PowersOfTen.multiplyHighUnsigned(aligned, powerLow);
        long next = aligned * PowersOfTen.high(exponent) + middle;
        long carry = Long.compareUnsigned(next, middle) < 0 ? 1 : 0;
        if (pastHalf + carry < 0) {
            return next == -1 ? UNDECIDED : roundedDown;
        }
        boolean tie = pastHalf + carry == 0 && next == 0 && aligned * powerLow == 0 && PowersOfTen.isExact(exponent);
        return roundedDown + (tie ? roundedDown & 1 : 1);
    }
}
