package dev.briskjson.internal.io;

import dev.briskjson.internal.text.DoubleParser;
import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.internal.text.OutOfLine;
import dev.briskjson.internal.text.Words;
import dev.briskjson.options.UntypedDecimals;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Reads numbers. Those of up to 19 digits are gathered in one pass, eight digits at a time; for anything else the
 * cursor goes back and {@link UnusualNumbers} decides.
 */
public final class NumberScanner {
    private static final int TWO_WORDS = 2 * Long.BYTES;

    private NumberScanner() {}

    /** Consumes an integer from {@code min} to {@code max}. */
    public static long readLong(JsonInput in, NumberRules rules, long min, long max) {
        long value = usualInteger(in, min, max);
        return value >= 0 ? value : AnyInteger.read(in, rules, min, max);
    }

    /** Consumes an integer that has no sign, fits two words and ends at a comma, bracket or line feed. Gives -1 for all else. */
    private static long usualInteger(JsonInput in, long min, long max) {
        byte[] bytes = in.bytes;
        int start = in.tokenStart();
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
                value = Digits.append(NumberSyntax.eightDigits(values), more, moreCount);
                count += moreCount;
            }
            int next = bytes[start + count];
            boolean wellFormed = count == 1 || (count > 1 && (byte) values != 0);
            if ((next == ',' || next == '}' || next == ']' || next == '\n')
                    && wellFormed
                    && value >= min
                    && value <= max) {
                in.pos = start + count;
                return value;
            }
        }
        return -1;
    }

    public static double readDouble(JsonInput in, NumberRules rules) {
        boolean negative = in.peek() == '-';
        int start = in.pos;
        long digits = DecimalScanner.scan(in, start, negative);
        if (in.exponent != DecimalScanner.UNUSUAL) {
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
        long digits = DecimalScanner.scan(in, start, negative);
        if (in.exponent != DecimalScanner.UNUSUAL) {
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
        long digits = DecimalScanner.scan(in, start, negative);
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
        long value = usualInteger(in, 0, Long.MAX_VALUE);
        return value >= 0 ? UnusualNumbers.narrowest(value) : readAnyUntyped(in, rules);
    }

    private static Number readAnyUntyped(JsonInput in, NumberRules rules) {
        boolean negative = in.peek() == '-';
        int start = in.pos;
        int first = negative ? start + 1 : start;
        long digits = Digits.gather(in, first, 0);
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
        return Digits.isIntegerPart(in, first, end)
                && end - first <= Digits.MAX_COUNT
                && next != '.'
                && !NumberSyntax.isExponentMark(next)
                && end - start <= in.maxNumberLength;
    }

    @SuppressWarnings("serial")
    private static final class AnyInteger extends OutOfLine {
        static long read(JsonInput in, NumberRules rules, long min, long max) {
            int start = in.pos;
            boolean negative = in.byteAt(start) == '-';
            int first = negative ? start + 1 : start;
            long digits = Digits.gather(in, first, 0);
            long value = negative ? -digits : digits;
            if (endsInteger(in, start, first) && digits >= 0 && value >= min && value <= max) {
                return value;
            }
            in.pos = start;
            return UnusualNumbers.readLong(in, rules, min, max);
        }
    }
}
