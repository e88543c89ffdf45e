package dev.briskjson.internal.text;

/** The grammar of JSON numbers. */
public final class NumberSyntax {
    private NumberSyntax() {}

    /** Returns the position after the number that starts at {@code start}, or -1 if it is malformed. */
    public static int end(byte[] bytes, int start, boolean allowLeadingZeros) {
        int integer = byteAt(bytes, start) == '-' ? start + 1 : start;
        int at = digitsEnd(bytes, integer);
        if (at == integer || (!allowLeadingZeros && bytes[integer] == '0' && at > integer + 1)) {
            return -1;
        }
        if (byteAt(bytes, at) == '.') {
            int fraction = at + 1;
            at = digitsEnd(bytes, fraction);
            if (at == fraction) {
                return -1;
            }
        }
        if (isExponentMark(byteAt(bytes, at))) {
            int sign = byteAt(bytes, at + 1);
            int exponent = sign == '+' || sign == '-' ? at + 2 : at + 1;
            at = digitsEnd(bytes, exponent);
            if (at == exponent) {
                return -1;
            }
        }
        return at;
    }

    public static boolean startsNumber(int firstByte) {
        return firstByte == '-' || (firstByte >= '0' && firstByte <= '9');
    }

    public static boolean isExponentMark(int anyByte) {
        return (anyByte | 0x20) == 'e';
    }

    /** Returns whether a well-formed number has neither a fraction nor an exponent. */
    public static boolean isInteger(String number) {
        return number.indexOf('.') < 0 && number.indexOf('e') < 0 && number.indexOf('E') < 0;
    }

    /** Turns each digit of a word into its value, and every other byte into something above 9. */
    public static long digitValues(long word) {
        return word ^ 0x3030303030303030L;
    }

    /** Sets the top bit of the first of the {@link #digitValues} that is above 9; adding 0x76 carries it there. */
    public static long nonDigits(long values) {
        return ((values + 0x7676767676767676L) | values) & Words.HIGH_BITS;
    }

    /** Returns the number that eight {@link #digitValues} spell, by merging neighbours: into pairs, fours, then all. */
    public static long eightDigits(long values) {
        long pairs = ((values * (10 << 8 | 1)) >>> 8) & 0x00FF00FF00FF00FFL;
        long fours = ((pairs * (100 << 16 | 1)) >>> 16) & 0x0000FFFF0000FFFFL;
        return (fours * (10_000L << 32 | 1)) >>> 32;
    }

    /** Returns the number that the first 0 to 7 {@link #digitValues} spell; the shift pads them with leading zeros. */
    public static long firstDigits(long values, int count) {
        return eightDigits(values << 8 << (56 - (count << 3)));
    }

    private static int digitsEnd(byte[] bytes, int at) {
        long stops;
        while ((stops = nonDigits(digitValues(Words.getPadded(bytes, at)))) == 0) {
            at += Long.BYTES;
        }
        return at + Words.firstFlagged(stops);
    }

    private static int byteAt(byte[] bytes, int at) {
        return at < bytes.length ? bytes[at] : 0;
    }
}
