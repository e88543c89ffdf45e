package dev.briskjson.internal.io;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.text.NumberSyntax;
import java.math.BigDecimal;

/** Takes the text of an unquoted number from the input, and holds every number to the length limit. */
public final class NumberText {
    private NumberText() {}

    /** Checks and passes the number at the cursor. */
    public static void skip(JsonInput in) {
        int start = in.pos;
        int end = NumberSyntax.end(in.bytes, start, false);
        if (end < 0) {
            throw malformed(in);
        }
        requireLength(in, start, end - start);
        in.pos = end;
    }

    /** Consumes the number at the cursor and returns it as written. */
    public static String unquoted(JsonInput in) {
        int start = in.pos;
        skip(in);
        return in.text(start, in.pos);
    }

    /** Returns the exact value of a well-formed number, unless its exponent expands it past the limit. */
    public static BigDecimal toDecimal(JsonInput in, int at, String number) {
        BigDecimal value;
        try {
            value = new BigDecimal(number);
        } catch (NumberFormatException exponentOverflow) {
            throw tooLong(in, at);
        }
        long scale = value.scale();
        requireLength(in, at, scale < 0 ? value.precision() - scale : scale);
        return value;
    }

    /** An integer is spelt out, so six bytes of input can become a thousand digits. */
    public static void chargeForDigits(JsonInput in, int at, BigDecimal value) {
        if (value.scale() < 0 && !in.allowance().covers(-value.scale())) {
            throw in.overLimit(at, "too many integers are written with large exponents");
        }
    }

    public static void requireLength(JsonInput in, int at, long length) {
        if (length > in.maxNumberLength) {
            throw tooLong(in, at);
        }
    }

    private static JsonReadException tooLong(JsonInput in, int at) {
        return in.overLimit(
                at, "the number is longer than " + in.maxNumberLength + " characters (limits.max-number-length)");
    }

    private static JsonReadException malformed(JsonInput in) {
        int start = in.pos;
        int digits = in.byteAt(start) == '-' ? start + 1 : start;
        if (in.byteAt(digits) == '0' && Character.isDigit(in.byteAt(digits + 1))) {
            return in.error(start, "a number must not start with a zero");
        }
        int end = start;
        while (end < in.limit && "0123456789+-.eE".indexOf(in.bytes[end]) >= 0) {
            end++;
        }
        return in.error(
                start,
                end == in.limit ? "expected a digit but found " + Findings.END_OF_INPUT : "the number is malformed");
    }
}
