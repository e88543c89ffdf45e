package dev.briskjson.tree;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.NumberRules;
import dev.briskjson.internal.io.NumberScanner;
import dev.briskjson.internal.io.Place;
import dev.briskjson.options.JsonOptions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;

/** Gives meaning to the text of a well-formed number. A conversion that would not be exact is a read error. */
final class Numbers {
    private static final JsonOptions RULES =
            JsonOptions.general().toBuilder().coerceWholeDecimals(true).build();

    private Numbers() {}

    static int toInt(byte[] text) {
        return (int) NumberScanner.readLong(open(text), NumberRules.STRICT, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    static long toLong(byte[] text) {
        return NumberScanner.readLong(open(text), NumberRules.STRICT, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    static double toDouble(byte[] text) {
        return NumberScanner.readDouble(open(text), NumberRules.STRICT);
    }

    static BigDecimal toDecimal(byte[] text) {
        return NumberScanner.readDecimal(open(text), NumberRules.STRICT);
    }

    /** Returns one spelling for all numbers of equal value. No exponent is expanded, however large. */
    static String canonical(byte[] text) {
        String number = new String(text, StandardCharsets.US_ASCII);
        int mark = Math.max(number.indexOf('e'), number.indexOf('E'));
        String sign = text[0] == '-' ? "-" : "";
        String mantissa = number.substring(sign.length(), mark < 0 ? number.length() : mark);
        String digits = mantissa.replace(".", "");
        int first = 0;
        int end = digits.length();
        while (first < end && digits.charAt(first) == '0') {
            first++;
        }
        while (first < end && digits.charAt(end - 1) == '0') {
            end--;
        }
        if (first == end) {
            return "0";
        }
        int point = mantissa.contains(".") ? mantissa.indexOf('.') : mantissa.length();
        BigInteger exponent = mark < 0 ? BigInteger.ZERO : new BigInteger(number.substring(mark + 1));
        return sign + digits.substring(first, end) + "e" + exponent.add(BigInteger.valueOf((long) point - end));
    }

    private static JsonInput open(byte[] text) {
        // The length was allowed when the number entered the tree; only what an exponent adds is still to be bounded.
        JsonOptions rules = text.length <= RULES.maxNumberLength()
                ? RULES
                : RULES.toBuilder().maxNumberLength(text.length).build();
        return new JsonInput(text, 0, text.length, rules, Place.START);
    }
}
