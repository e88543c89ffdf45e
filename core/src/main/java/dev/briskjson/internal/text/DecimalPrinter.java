package dev.briskjson.internal.text;

import java.math.BigDecimal;

/** Prints the common BigDecimals as {@code toString()} would. See {@link IntegerPrinter} for the calling convention. */
public final class DecimalPrinter {
    private static final int LONG_DIGITS = 18;

    /** With more zeros than this after the point, {@code toString()} uses an exponent. */
    private static final int MAX_LEADING_ZEROS = 5;

    private static final long ZERO_POINT_ZEROS = Words.of("0.000000");

    private DecimalPrinter() {}

    /** Returns -1, having printed nothing, if the value has more than 18 digits or needs an exponent. */
    public static int print(BigDecimal value, byte[] to, int at) {
        int scale = value.scale();
        int precision = value.precision();
        if (scale < 0 || precision > LONG_DIGITS || scale - precision > MAX_LEADING_ZEROS) {
            return -1;
        }
        if (scale == 0) {
            return IntegerPrinter.print(value.longValue(), to, at);
        }
        // The JIT can do away with this temporary, unlike the BigInteger and array of unscaledValue().
        long unscaled = value.scaleByPowerOfTen(scale).longValue();
        to[at] = '-';
        int start = at + (int) (unscaled >>> 63);
        return precision <= 8 && scale < 8
                ? printFromOneWord(Math.abs(unscaled), precision, scale, to, start)
                : printWide(Math.abs(unscaled), precision, scale, to, start);
    }

    private static int printFromOneWord(long unscaled, int precision, int scale, byte[] to, int at) {
        long text = DigitWords.eight(unscaled) + DigitWords.ZEROS;
        int digits = Math.max(precision, scale + 1);
        Words.putLong(to, at, text >>> ((8 - digits) << 3));
        Words.putLong(to, at + digits - scale, (text >>> ((8 - scale) << 3)) << 8 | '.');
        return at + digits + 1;
    }

    private static int printWide(long unscaled, int precision, int scale, byte[] to, int at) {
        if (precision <= scale) {
            Words.putLong(to, at, ZERO_POINT_ZEROS);
            return IntegerPrinter.print(unscaled, to, at + 2 + scale - precision);
        }
        int end = IntegerPrinter.print(unscaled, to, at);
        int point = end - scale;
        System.arraycopy(to, point, to, point + 1, scale);
        to[point] = '.';
        return end + 1;
    }
}
