package dev.briskjson.internal.io;

import dev.briskjson.internal.text.DecimalPrinter;
import dev.briskjson.internal.text.DoublePrinter;
import dev.briskjson.internal.text.IntegerPrinter;
import java.math.BigDecimal;

/** Writes numbers without quotes. */
public final class NumberPrinter {
    private NumberPrinter() {}

    public static void write(JsonOutput out, int value) {
        int at = out.reserve(JsonOutput.SCALAR_ROOM);
        out.pos = IntegerPrinter.print(value, out.bytes, at);
    }

    public static void write(JsonOutput out, long value) {
        int at = out.reserve(JsonOutput.SCALAR_ROOM);
        out.pos = IntegerPrinter.print(value, out.bytes, at);
    }

    /** NaN and the infinities are written as their names in quotes, or refused. */
    public static void write(JsonOutput out, double value, boolean namedFloats) {
        if (Double.isFinite(value)) {
            int at = out.reserve(JsonOutput.SCALAR_ROOM);
            out.pos = DoublePrinter.print(value, out.bytes, at);
        } else {
            writeNamed(out, value, namedFloats);
        }
    }

    public static void write(JsonOutput out, float value, boolean namedFloats) {
        if (Float.isFinite(value)) {
            int at = out.reserve(JsonOutput.SCALAR_ROOM);
            out.pos = DoublePrinter.print(value, out.bytes, at);
        } else {
            writeNamed(out, value, namedFloats);
        }
    }

    public static void write(JsonOutput out, BigDecimal value) {
        int at = out.reserve(JsonOutput.SCALAR_ROOM);
        int end = DecimalPrinter.print(value, out.bytes, at);
        if (end < 0) {
            out.putAscii(out.options.plainDecimals() ? plain(value, out.options.maxNumberLength()) : value.toString());
        } else {
            out.pos = end;
        }
    }

    /** The length is found first, since a short exponent can stand for a billion digits. */
    private static String plain(BigDecimal value, int limit) {
        long scale = value.scale();
        long whole = value.signum() == 0 ? 1 : Math.max(value.precision() - scale, 1);
        if ((value.signum() < 0 ? 1 : 0) + whole + (scale > 0 ? scale + 1 : 0) > limit) {
            throw WriteFailure.of("without its exponent (numbers.plain-decimals) the number is longer than " + limit
                    + " characters (limits.max-number-length)");
        }
        return value.toPlainString();
    }

    private static void writeNamed(JsonOutput out, double value, boolean allowed) {
        if (!allowed) {
            throw WriteFailure.of(value + " is not a JSON number; numbers.named-floats writes it as a string");
        }
        StringPrinter.write(out, Double.toString(value));
    }
}
