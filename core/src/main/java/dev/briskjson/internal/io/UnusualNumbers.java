package dev.briskjson.internal.io;

import dev.briskjson.internal.text.LocalNumbers;
import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.options.UntypedDecimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The exact, slow way for every number that {@link NumberScanner} does not take in one pass, and for every error. */
final class UnusualNumbers {
    private static final String INTEGER = "an integer";
    private static final String NUMBER = "a number";

    private UnusualNumbers() {}

    static long readLong(JsonInput in, NumberRules rules, long min, long max) {
        int start = in.tokenStart();
        String text = readWhole(in, rules);
        try {
            long value = Long.parseLong(text);
            if (value >= min && value <= max) {
                return value;
            }
        } catch (NumberFormatException beyondLong) {
            // Reported below, like any other number out of range.
        }
        throw in.error(start, "expected an integer from " + min + " to " + max + " but found one outside that range");
    }

    /** Returns the digits of an integer. */
    static String readWhole(JsonInput in, NumberRules rules) {
        int start = in.tokenStart();
        boolean quoted = in.peek() == '"';
        String text = read(in, rules, INTEGER, false);
        if (NumberSyntax.isInteger(text)) {
            return text;
        }
        if (quoted ? rules.local() != null : in.options.coerceWholeDecimals()) {
            BigDecimal value = NumberText.toDecimal(in, start, text);
            NumberText.chargeForDigits(in, start, value);
            BigDecimal whole = value.setScale(0, RoundingMode.DOWN);
            if (whole.compareTo(value) == 0) {
                return whole.toString();
            }
        }
        throw in.error(start, "expected an integer but found a number with a fraction or an exponent");
    }

    static double readDouble(JsonInput in, NumberRules rules) {
        int start = in.tokenStart();
        String text = read(in, rules, NUMBER, true);
        return requireInRange(in, start, text, Double.parseDouble(text));
    }

    static float readFloat(JsonInput in, NumberRules rules) {
        int start = in.tokenStart();
        String text = read(in, rules, NUMBER, true);
        return (float) requireInRange(in, start, text, Float.parseFloat(text));
    }

    static BigDecimal readDecimal(JsonInput in, NumberRules rules) {
        int start = in.tokenStart();
        return NumberText.toDecimal(in, start, read(in, rules, NUMBER, false));
    }

    /** Reads a number whose Java type follows from how it is written. */
    static Number readUntyped(JsonInput in, NumberRules rules) {
        int start = in.tokenStart();
        String text = read(in, rules, NUMBER, true);
        if (isNamedFloat(text)) {
            return Double.parseDouble(text);
        }
        if (NumberSyntax.isInteger(text)) {
            BigInteger value = new BigInteger(text);
            return value.bitLength() < Long.SIZE ? narrowest(value.longValue()) : value;
        }
        if (in.options.untypedDecimals() == UntypedDecimals.BIG_DECIMAL) {
            return NumberText.toDecimal(in, start, text);
        }
        return requireInRange(in, start, text, Double.parseDouble(text));
    }

    static Number narrowest(long value) {
        if (value == (int) value) {
            return (int) value;
        }
        return value;
    }

    /** Consumes a number, quoted or not, and returns it in the JSON grammar or as a named float. */
    private static String read(JsonInput in, NumberRules rules, String expected, boolean floating) {
        int first = in.peek();
        if (NumberSyntax.startsNumber(first)) {
            return NumberText.unquoted(in);
        }
        if (first != '"') {
            throw in.expected(expected);
        }
        int start = in.pos;
        String text = StringScanner.read(in);
        if (floating && isNamedFloat(text)) {
            if (rules.namedFloats()) {
                return text;
            }
            throw in.error(
                    start, "expected a number but found a named float; to accept those, turn on numbers.named-floats");
        }
        String number = null;
        if (rules.fromString()) {
            NumberText.requireLength(in, start, text.length());
            LocalNumbers local = rules.local();
            number = local != null ? local.parse(text) : inJsonGrammar(text);
        }
        if (number == null) {
            boolean grouped = rules.fromString()
                    && rules.local() == null
                    && Spellings.GROUPED.matcher(text).matches();
            throw in.error(
                    start,
                    "expected " + expected + " but found a string"
                            + (grouped
                                    ? " with separators between its digits; leave them out, or set numbers.locale"
                                    : ""));
        }
        return number;
    }

    /** Also takes a plus sign, and a point with digits on only one side. Returns null for text that is no number. */
    private static @Nullable String inJsonGrammar(String text) {
        if (isNumber(text)) {
            return text;
        }
        Matcher parts = Spellings.LOOSE.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        String whole = parts.group("whole");
        String fraction = parts.group("fraction");
        return (text.startsWith("-") ? "-" : "")
                + (whole.isEmpty() ? "0" : whole)
                + (fraction.isEmpty() ? "" : "." + fraction)
                + parts.group("exponent");
    }

    private static boolean isNumber(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return NumberSyntax.end(bytes, 0, true) == bytes.length;
    }

    private static boolean isNamedFloat(String text) {
        return text.equals("NaN") || text.equals("Infinity") || text.equals("-Infinity");
    }

    private static double requireInRange(JsonInput in, int start, String text, double value) {
        if (Double.isInfinite(value) && !isNamedFloat(text)) {
            throw in.error(start, "the number is too large for a floating-point value");
        }
        return value;
    }

    /** Holds the patterns so that they are compiled only once a quoted number is not in the usual form. */
    private static final class Spellings {
        static final Pattern LOOSE = Pattern.compile(
                "[+-]?(?=\\.?[0-9])(?<whole>[0-9]*+)\\.?(?<fraction>[0-9]*+)(?<exponent>(?:[eE][+-]?[0-9]++)?)");
        static final Pattern GROUPED = Pattern.compile("[+-]?[0-9]++[,.' ][0-9][0-9,.' ]*+(?<=[0-9])");
    }
}
