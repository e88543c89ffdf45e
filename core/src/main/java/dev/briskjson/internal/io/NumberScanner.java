package dev.briskjson.internal.io;

import dev.briskjson.internal.text.DoubleParser;
import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.internal.text.Words;
import dev.briskjson.options.UntypedDecimals;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Reads numbers. Those of up to 19 digits are gathered in one pass, eight digits at a time; for anything else the
 * cursor goes back and {@link UnusualNumbers} decides.
 */
public final class NumberScanner {
    /** Nineteen digits always fit 64 bits without a sign. */
    private static final int MAX_DIGITS = 19;

    /** In {@code JsonInput.exponent}: the scan gave up. */
    private static final int UNUSUAL = Integer.MIN_VALUE;

    private static final int TWO_WORDS = 2 * Long.BYTES;

    private static final long[] POWERS_OF_TEN = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000};

    private NumberScanner() {}

    /** Consumes an integer from {@code min} to {@code max}. */
    public static long readLong(JsonInput in, NumberRules rules, long min, long max) {
        // The usual integer has no sign, fits two words and ends at a comma or bracket, and takes no loop.
        byte[] bytes = in.bytes;
        int start = in.pos;
        if (start < bytes.length - TWO_WORDS && in.maxNumberLength >= TWO_WORDS) {
            long values = NumberSyntax.digitValues(Words.getLong(bytes, start));
            int count = Words.firstFlagged(NumberSyntax.nonDigits(values));
            long value;
            if (count < Long.BYTES) {
                value = NumberSyntax.firstDigits(values, count);
            } else {
                long more = NumberSyntax.digitValues(Words.getLong(bytes, start + Long.BYTES));
                // Sixteen digits count as eight here, and then the byte after them is no comma.
                int moreCount = Words.firstFlagged(NumberSyntax.nonDigits(more)) & 7;
                value = NumberSyntax.eightDigits(values) * POWERS_OF_TEN[moreCount]
                        + NumberSyntax.firstDigits(more, moreCount);
                count += moreCount;
            }
            int next = bytes[start + count];
            boolean wellFormed = count == 1 || (count > 1 && (byte) values != 0);
            if ((next == ',' || next == '}' || next == ']') && wellFormed && value >= min && value <= max) {
                in.pos = start + count;
                return value;
            }
        }
        return readAnyLong(in, rules, min, max);
    }

    private static long readAnyLong(JsonInput in, NumberRules rules, long min, long max) {
        boolean negative = in.peek() == '-';
        int start = in.pos;
        int first = negative ? start + 1 : start;
        long digits = gather(in, first, 0);
        long value = negative ? -digits : digits;
        if (endsInteger(in, start, first) && digits >= 0 && value >= min && value <= max) {
            return value;
        }
        in.pos = start;
        return UnusualNumbers.readLong(in, rules, min, max);
    }

    public static double readDouble(JsonInput in, NumberRules rules) {
        boolean negative = in.peek() == '-';
        int start = in.pos;
        long digits = scanDecimal(in, start, negative);
        if (in.exponent != UNUSUAL) {
            double value = DoubleParser.toDouble(digits, in.exponent);
            // False for infinity, and for the NaN of an undecided case.
            if (value <= Double.MAX_VALUE) {
                return negative ? -value : value;
            }
        }
        in.pos = start;
        return UnusualNumbers.readDouble(in, rules);
    }

    public static float readFloat(JsonInput in, NumberRules rules) {
        boolean negative = in.peek() == '-';
        int start = in.pos;
        long digits = scanDecimal(in, start, negative);
        if (in.exponent != UNUSUAL) {
            float value = DoubleParser.toFloat(digits, in.exponent);
            if (value <= Float.MAX_VALUE) {
                return negative ? -value : value;
            }
        }
        in.pos = start;
        return UnusualNumbers.readFloat(in, rules);
    }

    public static BigDecimal readDecimal(JsonInput in, NumberRules rules) {
        boolean negative = in.peek() == '-';
        int start = in.pos;
        long digits = scanDecimal(in, start, negative);
        if (digits >= 0 && in.exponent <= 0 && in.exponent >= -in.maxNumberLength) {
            return BigDecimal.valueOf(negative ? -digits : digits, -in.exponent);
        }
        in.pos = start;
        return UnusualNumbers.readDecimal(in, rules);
    }

    public static BigInteger readBigInteger(JsonInput in, NumberRules rules) {
        return new BigInteger(UnusualNumbers.readWhole(in, rules));
    }

    /** Consumes a number as an Integer, Long or BigInteger, or as {@code read.untyped-decimals} says. */
    public static Number readUntyped(JsonInput in, NumberRules rules) {
        boolean negative = in.peek() == '-';
        int start = in.pos;
        int first = negative ? start + 1 : start;
        long digits = gather(in, first, 0);
        if (endsInteger(in, start, first) && digits >= (negative ? 1 : 0)) {
            return UnusualNumbers.narrowest(negative ? -digits : digits);
        }
        boolean fraction = in.byteAt(in.pos) == '.';
        in.pos = start;
        if (fraction && in.options.untypedDecimals() == UntypedDecimals.DOUBLE) {
            return readDouble(in, rules);
        }
        return UnusualNumbers.readUntyped(in, rules);
    }

    /** Whether the digits from {@code first} to the cursor are a whole, well-formed integer that was gathered exactly. */
    private static boolean endsInteger(JsonInput in, int start, int first) {
        int end = in.pos;
        int next = in.byteAt(end);
        return isIntegerPart(in, first, end)
                && end - first <= MAX_DIGITS
                && next != '.'
                && !NumberSyntax.isExponentMark(next)
                && end - start <= in.maxNumberLength;
    }

    private static boolean isIntegerPart(JsonInput in, int first, int end) {
        return end == first + 1 || (end > first && in.bytes[first] != '0');
    }

    /** Returns all the digits of a decimal as one unsigned number, and leaves its power of ten in the input. */
    private static long scanDecimal(JsonInput in, int start, boolean negative) {
        int first = negative ? start + 1 : start;
        long digits = gather(in, first, 0);
        int point = in.pos;
        boolean usual = isIntegerPart(in, first, point);
        int exponent = 0;
        if (in.byteAt(point) == '.') {
            digits = gather(in, point + 1, digits);
            exponent = point + 1 - in.pos;
            usual &= exponent != 0;
        }
        int count = point - first - exponent;
        if (count > MAX_DIGITS) {
            usual &= count - leadingZeros(in, first) <= MAX_DIGITS;
        }
        if (usual && NumberSyntax.isExponentMark(in.byteAt(in.pos))) {
            exponent = addExponent(in, exponent);
        }
        in.exponent = usual && in.pos - start <= in.maxNumberLength ? exponent : UNUSUAL;
        return digits;
    }

    /** Appends the digits from {@code at} on to {@code value}, which wraps if there are too many, and consumes them. */
    private static long gather(JsonInput in, int at, long value) {
        long values = NumberSyntax.digitValues(in.word(at));
        long stops;
        while ((stops = NumberSyntax.nonDigits(values)) == 0) {
            value = value * 100_000_000 + NumberSyntax.eightDigits(values);
            at += Long.BYTES;
            values = NumberSyntax.digitValues(in.word(at));
        }
        int count = Words.firstFlagged(stops) & 7;
        in.pos = at + count;
        return value * POWERS_OF_TEN[count] + NumberSyntax.firstDigits(values, count);
    }

    private static int leadingZeros(JsonInput in, int first) {
        int zeros = 0;
        for (int at = first; at < in.pos && (in.bytes[at] == '0' || in.bytes[at] == '.'); at++) {
            zeros += in.bytes[at] == '0' ? 1 : 0;
        }
        return zeros;
    }

    private static int addExponent(JsonInput in, int exponent) {
        int sign = in.byteAt(in.pos + 1);
        int first = in.pos + (sign == '+' || sign == '-' ? 2 : 1);
        int written = (int) gather(in, first, 0);
        if (in.pos == first || in.pos - first > 4) {
            return UNUSUAL;
        }
        return sign == '-' ? exponent - written : exponent + written;
    }
}
