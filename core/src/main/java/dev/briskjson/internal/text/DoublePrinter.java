package dev.briskjson.internal.text;

/**
 * Prints finite doubles and floats in the shortest form that reads back, exactly as {@code Double.toString} and {@code
 * Float.toString} do from Java 19 on. See {@link IntegerPrinter} for the calling convention.
 */
public final class DoublePrinter {
    private static final long DOUBLE_HIDDEN_BIT = 1L << 52;
    private static final int DOUBLE_MIN_Q = -1074;
    private static final int FLOAT_HIDDEN_BIT = 1 << 23;
    private static final int FLOAT_MIN_Q = -149;

    /** From here on the JDK uses scientific notation. */
    private static final int PLAIN_LIMIT = 10_000_000;

    /** Significands are padded with zeros to this many digits: two words and one more. */
    private static final int WIDTH = 17;

    private static final long[] TENS = new long[WIDTH + 1];

    static {
        TENS[0] = 1;
        for (int i = 1; i < TENS.length; i++) {
            TENS[i] = TENS[i - 1] * 10;
        }
    }

    private static final int POINT_ZERO = (int) Words.of(".0");
    private static final long ZERO_POINT_ZEROS = Words.of("0.00");

    private DoublePrinter() {}

    public static int print(double finite, byte[] to, int at) {
        long bits = Double.doubleToRawLongBits(finite);
        int start = printSign((int) (bits >>> 63), to, at);
        double magnitude = Math.abs(finite);
        if (isSmallWhole(magnitude)) {
            return printWhole((int) magnitude, to, start);
        }
        long fraction = bits & (DOUBLE_HIDDEN_BIT - 1);
        int biased = (int) (bits >>> 52) & 0x7FF;
        if (fraction != 0 && biased != 0) {
            int q = DOUBLE_MIN_Q + biased - 1;
            int k = ShortestDecimal.unit(q);
            long digits = ShortestDecimal.quick(DOUBLE_HIDDEN_BIT | fraction, q, k);
            if (digits != ShortestDecimal.UNDECIDED) {
                long narrow = (digits - 10_000_000_000_000_000L) >> 63; // all ones for 16 digits, zero for 17
                return layOut(digits + ((digits * 9) & narrow), k + WIDTH + (int) narrow, to, start);
            }
        }
        return printExactly(fraction, biased, DOUBLE_HIDDEN_BIT, DOUBLE_MIN_Q, to, start);
    }

    public static int print(float finite, byte[] to, int at) {
        int bits = Float.floatToRawIntBits(finite);
        int start = printSign(bits >>> 31, to, at);
        float magnitude = Math.abs(finite);
        if (isSmallWhole(magnitude)) {
            return printWhole((int) magnitude, to, start);
        }
        int fraction = bits & (FLOAT_HIDDEN_BIT - 1);
        int biased = (bits >>> 23) & 0xFF;
        if (fraction != 0 && biased != 0) {
            int q = FLOAT_MIN_Q + biased - 1;
            int k = ShortestDecimal.unit(q);
            long digits = ShortestDecimal.quick(FLOAT_HIDDEN_BIT | fraction, q, k);
            if (digits != ShortestDecimal.UNDECIDED) {
                return padAndLayOut(digits, k, to, start);
            }
        }
        return printExactly(fraction, biased, FLOAT_HIDDEN_BIT, FLOAT_MIN_Q, to, start);
    }

    /** Always stores the minus; a positive number then overwrites it, which saves a branch. */
    private static int printSign(int signBit, byte[] to, int at) {
        to[at] = '-';
        return at + signBit;
    }

    private static boolean isSmallWhole(double magnitude) {
        return (int) magnitude == magnitude && magnitude < PLAIN_LIMIT;
    }

    private static int printWhole(int value, byte[] to, int at) {
        int end = IntegerPrinter.print(value, to, at);
        Words.putShort(to, end, POINT_ZERO);
        return end + 2;
    }

    /** Prints what the quick search leaves: subnormal numbers, powers of two and close calls. */
    private static int printExactly(long fraction, int biased, long hiddenBit, int minQ, byte[] to, int at) {
        boolean lopsided = fraction == 0 && biased > 1;
        long c = biased == 0 ? fraction : hiddenBit | fraction;
        int q = minQ + Math.max(biased - 1, 0);
        int k = lopsided ? ShortestDecimal.lopsidedUnit(q) : ShortestDecimal.unit(q);
        long digits = ShortestDecimal.exact(c, q, k, lopsided);
        if (digits <= 10) {
            // The very smallest numbers get a second digit: 4.9E-324 rather than 5.0E-324.
            return padAndLayOut(ShortestDecimal.exact(c * 10, q, k, false), k - 1, to, at);
        }
        return padAndLayOut(digits, k, to, at);
    }

    private static int padAndLayOut(long digits, int k, byte[] to, int at) {
        // 1233 / 4096 is log10(2), so the bit length gives the count of digits or one less.
        int estimate = ((Long.SIZE - Long.numberOfLeadingZeros(digits)) * 1233) >>> 12;
        int count = estimate + (int) ((TENS[estimate] - 1 - digits) >>> 63);
        return layOut(digits * TENS[WIDTH - count], k + count, to, at);
    }

    /** Prints 0.{@code digits} × 10<sup>{@code point}</sup>, where there are exactly 17 digits. */
    private static int layOut(long digits, int point, byte[] to, int at) {
        long firstEight = digits / 1_000_000_000;
        long lastNine = digits - firstEight * 1_000_000_000;
        long secondEight = (lastNine * 0xCCCCCCCDL) >>> 35; // divides by 10
        int last = (int) (lastNine - secondEight * 10);
        long first = DigitWords.eight(firstEight);
        long second = DigitWords.eight(secondEight);
        int count = countSignificant(first, second, last);
        first += DigitWords.ZEROS;

        if (point <= 0 && point >= -2) {
            Words.putLong(to, at, ZERO_POINT_ZEROS);
            int start = at + 2 - point;
            Words.putLong(to, start, first);
            putLastNine(second, last, to, start + 8);
            return start + count;
        }
        boolean plain = point > 0 && point < 8;
        int whole = plain ? point : 1;
        // The first word is stored twice: the second time from its last whole digit, which gives way to the point.
        Words.putLong(to, at, first);
        Words.putLong(to, at + whole, (first >>> (whole << 3)) << 8 | '.');
        putLastNine(second, last, to, at + 9);
        int end = at + 1 + Math.max(count, whole + 1);
        return plain ? end : printExponent(point - 1, to, end);
    }

    /** Counts up to the last digit that is not zero. Trailing zeros are the high zero bytes of a word. */
    private static int countSignificant(long first, long second, int last) {
        int secondZeros = Long.numberOfLeadingZeros(second) >>> 3;
        int firstZeros = (Long.numberOfLeadingZeros(first) >>> 3) & -(secondZeros >>> 3); // only if all eight were
        return Math.max(16 - secondZeros - firstZeros, (-last >> 31) & WIDTH);
    }

    private static void putLastNine(long second, int last, byte[] to, int at) {
        Words.putLong(to, at, second + DigitWords.ZEROS);
        to[at + 8] = (byte) ('0' + last);
    }

    private static int printExponent(int exponent, byte[] to, int at) {
        to[at] = 'E';
        return IntegerPrinter.print(exponent, to, at + 1);
    }
}
