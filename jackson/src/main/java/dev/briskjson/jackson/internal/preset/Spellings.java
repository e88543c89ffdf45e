package dev.briskjson.jackson.internal.preset;

import dev.briskjson.internal.io.JsonInput;

/** Recognises the usual spellings of values, which both libraries are known to read alike. The cursor stays at the value. */
public final class Spellings {

    private static final int NO_MATCH = -1;
    private static final int FIRST_GREGORIAN_CENTURY = 16;

    private static final Template YEAR_MONTH = Template.of("0000-00");
    private static final Template DATE = Template.of("0000-00-00");
    private static final Template DATE_T = Template.of("0000-00-00T");
    private static final Template MINUTES = Template.of("00:00");
    private static final Template CLOCK = Template.of("00:00:00");

    private Spellings() {}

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
        return ends(in, YEAR_MONTH.end(in, start(in)));
    }

    static boolean isDate(JsonInput in) {
        return ends(in, DATE.end(in, start(in)));
    }

    static boolean isTime(JsonInput in) {
        return ends(in, time(in, start(in)));
    }

    static boolean isDateTime(JsonInput in) {
        return ends(in, time(in, DATE_T.end(in, start(in))));
    }

    static boolean isMoment(JsonInput in) {
        int at = fraction(in, CLOCK.end(in, DATE_T.end(in, start(in))));
        int sign = at < 0 ? 0 : in.byteAt(at);
        boolean endOfDay = in.byteAt(in.pos + 12) == '2' && in.byteAt(in.pos + 13) == '4';
        return !endOfDay
                && ends(in, sign == '+' || sign == '-' ? MINUTES.end(in, at + 1) : sign == 'Z' ? at + 1 : NO_MATCH);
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
        int minutes = MINUTES.end(in, from);
        return ends(in, minutes) ? minutes : fraction(in, CLOCK.end(in, from));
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

    /**
     * Up to sixteen bytes of which some are fixed, as two words. Only the high half of a digit's byte is compared, since our
     * reader refuses the other bytes that have it.
     */
    private record Template(long first, long firstMask, long second, long secondMask, int length) {

        /** A zero stands for any digit. */
        static Template of(String text) {
            long[] words = new long[4];
            for (int i = 0; i < text.length(); i++) {
                int shift = Byte.SIZE * (i % Long.BYTES);
                words[i / Long.BYTES * 2] |= (long) text.charAt(i) << shift;
                words[i / Long.BYTES * 2 + 1] |= (text.charAt(i) == '0' ? 0xF0L : 0xFFL) << shift;
            }
            return new Template(words[0], words[1], words[2], words[3], text.length());
        }

        int end(JsonInput in, int from) {
            return from >= 0
                            && (in.word(from) & firstMask) == first
                            && (secondMask == 0 || (in.word(from + Long.BYTES) & secondMask) == second)
                    ? from + length
                    : NO_MATCH;
        }
    }

    private static boolean ends(JsonInput in, int at) {
        return at >= 0 && in.byteAt(at) == '"';
    }

    private static boolean isDigit(int found) {
        return found >= '0' && found <= '9';
    }
}
