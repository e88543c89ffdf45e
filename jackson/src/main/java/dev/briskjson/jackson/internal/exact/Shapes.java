package dev.briskjson.jackson.internal.exact;

import dev.briskjson.internal.io.JsonInput;

/** Recognises the usual spellings of values, which both libraries are known to read alike. The cursor stays at the value. */
public final class Shapes {

    private static final int NO_MATCH = -1;
    private static final int FIRST_GREGORIAN_CENTURY = 16;

    private Shapes() {}

    public static boolean isString(JsonInput in) {
        return in.peek() == '"';
    }

    /** Accepts text that Jackson has nothing to trim from, and does not take for null. */
    static boolean isWord(JsonInput in) {
        return isString(in) && Character.isLetter(in.byteAt(in.pos + 1));
    }

    public static boolean isInteger(JsonInput in) {
        int end = digits(in, in.peek() == '-' ? in.pos + 1 : in.pos);
        return end > in.pos && in.byteAt(end) != '.' && (in.byteAt(end) | ' ') != 'e';
    }

    static boolean isCharacter(JsonInput in) {
        return isString(in)
                && in.byteAt(in.pos + 1) > ' '
                && in.byteAt(in.pos + 1) != '"'
                && in.byteAt(in.pos + 1) != '\\'
                && ends(in, in.pos + 2);
    }

    static boolean isUuid(JsonInput in) {
        int at = start(in);
        return at >= 0
                && in.byteAt(at + 8) == '-'
                && in.byteAt(at + 13) == '-'
                && in.byteAt(at + 18) == '-'
                && in.byteAt(at + 23) == '-'
                && ends(in, at + 36);
    }

    /** Accepts the standard alphabet, padded and on one line. */
    static boolean isBase64(JsonInput in) {
        int start = start(in);
        int end = start;
        while (end >= 0
                && in.byteAt(end) >= '+'
                && in.byteAt(end) != '-'
                && in.byteAt(end) != '_'
                && in.byteAt(end) != '\\') {
            end++;
        }
        return ends(in, end) && (end - start) % 4 == 0;
    }

    static boolean isYearMonth(JsonInput in) {
        return ends(in, match(in, start(in), "0000-00"));
    }

    static boolean isDate(JsonInput in) {
        return ends(in, match(in, start(in), "0000-00-00"));
    }

    static boolean isTime(JsonInput in) {
        return ends(in, time(in, start(in)));
    }

    static boolean isDateTime(JsonInput in) {
        return ends(in, time(in, match(in, start(in), "0000-00-00T")));
    }

    static boolean isMoment(JsonInput in) {
        int at = fraction(in, match(in, start(in), "0000-00-00T00:00:00"));
        int sign = at < 0 ? 0 : in.byteAt(at);
        boolean endOfDay = in.byteAt(in.pos + 12) == '2' && in.byteAt(in.pos + 13) == '4';
        return !endOfDay && ends(in, sign == '+' || sign == '-' ? match(in, at + 1, "00:00") : match(in, at, "Z"));
    }

    /** Jackson reads a {@code Date} in the Julian calendar where that was in use. */
    static boolean isGregorianMoment(JsonInput in) {
        return isMoment(in)
                && 10 * (in.byteAt(in.pos + 1) - '0') + in.byteAt(in.pos + 2) - '0' >= FIRST_GREGORIAN_CENTURY;
    }

    // Each of these takes a position and returns the one after its match. No match passes through.

    private static int start(JsonInput in) {
        return isString(in) ? in.pos + 1 : NO_MATCH;
    }

    private static int time(JsonInput in, int from) {
        int minutes = match(in, from, "00:00");
        return ends(in, minutes) ? minutes : fraction(in, match(in, minutes, ":00"));
    }

    private static int fraction(JsonInput in, int from) {
        if (from < 0 || in.byteAt(from) != '.') {
            return from;
        }
        int end = digits(in, from + 1);
        return end - from <= 10 ? end : NO_MATCH;
    }

    private static int digits(JsonInput in, int from) {
        int end = from;
        while (isDigit(in.byteAt(end))) {
            end++;
        }
        return end > from ? end : NO_MATCH;
    }

    /** A zero in the template stands for any digit. */
    private static int match(JsonInput in, int from, String template) {
        for (int i = 0; from >= 0 && i < template.length(); i++) {
            int found = in.byteAt(from + i);
            if (template.charAt(i) == '0' ? !isDigit(found) : found != template.charAt(i)) {
                return NO_MATCH;
            }
        }
        return from < 0 ? NO_MATCH : from + template.length();
    }

    private static boolean ends(JsonInput in, int at) {
        return at >= 0 && in.byteAt(at) == '"';
    }

    private static boolean isDigit(int found) {
        return found >= '0' && found <= '9';
    }
}
