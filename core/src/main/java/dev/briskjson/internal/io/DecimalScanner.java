package dev.briskjson.internal.io;

import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.internal.text.OutOfLine;
import dev.briskjson.internal.text.Words;

/** Splits a decimal into its digits and its power of ten, or gives up on it. It never reports an error. */
final class DecimalScanner {
    /** In {@code JsonInput.exponent}: the scan gave up. */
    static final int UNUSUAL = Integer.MIN_VALUE;

    private static final int THREE_WORDS = 3 * Long.BYTES;

    private DecimalScanner() {}

    /** Consumes the decimal at {@code start}, returns its digits as one unsigned number, and sets {@code in.exponent}. */
    static long scan(JsonInput in, int start, boolean negative) {
        // The usual decimal has its point in the first word and no exponent, and takes no loop.
        byte[] bytes = in.bytes;
        int first = negative ? start + 1 : start;
        if (first < bytes.length - THREE_WORDS && in.maxNumberLength >= THREE_WORDS) {
            long before = NumberSyntax.digitValues(Words.getLong(bytes, first));
            int whole = Words.firstFlagged(NumberSyntax.nonDigits(before));
            boolean wellFormed = whole == 1 || (whole > 1 && (byte) before != 0);
            if (wellFormed && whole < Long.BYTES && bytes[first + whole] == '.') {
                // Taking the bytes from the point on out of the word that starts one byte later closes the gap.
                long after = NumberSyntax.digitValues(Words.getLong(bytes, first + 1));
                long digits = gatherThreeWords(in, first + 1, after ^ ((before ^ after) & Words.firstBytes(whole)));
                int exponent = first + whole + 1 - in.pos;
                if (exponent < 0
                        && whole - exponent <= Digits.MAX_COUNT
                        && !NumberSyntax.isExponentMark(bytes[in.pos])) {
                    in.exponent = exponent;
                    return digits;
                }
            }
        }
        return AnyDecimal.scan(in, start, first);
    }

    /** Like {@link Digits#gather}, for up to 23 digits, with {@code values} in place of the word at {@code at}. */
    private static long gatherThreeWords(JsonInput in, int at, long values) {
        long stops = NumberSyntax.nonDigits(values);
        long value = 0;
        if (stops == 0) {
            value = NumberSyntax.eightDigits(values);
            at += Long.BYTES;
            values = NumberSyntax.digitValues(Words.getLong(in.bytes, at));
            stops = NumberSyntax.nonDigits(values);
            if (stops == 0) {
                value = Digits.appendEight(value, values);
                at += Long.BYTES;
                values = NumberSyntax.digitValues(Words.getLong(in.bytes, at));
                stops = NumberSyntax.nonDigits(values) | Long.MIN_VALUE; // flags the last byte
            }
        }
        int count = Words.firstFlagged(stops) & 7;
        in.pos = at + count;
        return Digits.append(value, values, count);
    }

    @SuppressWarnings("serial")
    private static final class AnyDecimal extends OutOfLine {
        static long scan(JsonInput in, int start, int first) {
            long digits = Digits.gather(in, first, 0);
            int point = in.pos;
            boolean usual = Digits.isIntegerPart(in, first, point);
            int exponent = 0;
            if (in.byteAt(point) == '.') {
                digits = Digits.gather(in, point + 1, digits);
                exponent = point + 1 - in.pos;
                usual &= exponent != 0;
            }
            int count = point - first - exponent;
            if (count > Digits.MAX_COUNT) {
                usual &= count - leadingZeros(in, first) <= Digits.MAX_COUNT;
            }
            if (usual && NumberSyntax.isExponentMark(in.byteAt(in.pos))) {
                exponent = addExponent(in, exponent);
            }
            in.exponent = usual && in.pos - start <= in.maxNumberLength ? exponent : UNUSUAL;
            return digits;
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
            int written = (int) Digits.gather(in, first, 0);
            if (in.pos == first || in.pos - first > 4) {
                return UNUSUAL;
            }
            return sign == '-' ? exponent - written : exponent + written;
        }
    }
}
