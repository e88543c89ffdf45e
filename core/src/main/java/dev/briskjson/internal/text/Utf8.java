package dev.briskjson.internal.text;

/** The facts of UTF-8 (RFC 3629) that reading and writing share. */
public final class Utf8 {
    private Utf8() {}

    /**
     * Decodes the sequence of two to four bytes at the low end of {@code word}.
     *
     * @return its code point, or -1 if it is cut off, overlong, a surrogate or beyond U+10FFFF
     */
    public static int decode(int word) {
        // Each mask keeps the marker bits: 1110xxxx 10xxxxxx 10xxxxxx for three bytes, and so on.
        if ((word & 0xC0C0F0) == 0x8080E0) {
            int point = triple(word);
            return point >= 0x800 && (point & 0xF800) != Character.MIN_SURROGATE ? point : -1;
        }
        if ((word & 0xC0E0) == 0x80C0) {
            int point = (word & 0x1F) << 6 | (word >> 8 & 0x3F);
            return point >= 0x80 ? point : -1;
        }
        if ((word & 0xC0C0C0F8) == 0x808080F0) {
            int point = (word & 0x07) << 18 | (word << 4 & 0x3F000) | (word >> 10 & 0xFC0) | (word >> 24 & 0x3F);
            return point >= 0x10000 && point <= Character.MAX_CODE_POINT ? point : -1;
        }
        return -1;
    }

    /**
     * Returns whether a word starts with two three-byte sequences that are sure to be valid, as most Asian text does.
     * The lead bytes E0 and ED are left to {@link #decode}, since they can also start overlong forms and surrogates.
     */
    public static boolean startsWithTwoTriples(long word) {
        // Bit n of this says whether the lead byte En is safe; a shift uses only the low five bits of its distance.
        int safeLeads = 0xDFFE;
        return (word & 0xC0C0F0_C0C0F0L) == 0x8080E0_8080E0L
                && (safeLeads >>> (int) word & safeLeads >>> (int) (word >>> 24) & 1) != 0;
    }

    /** Returns the character of the three-byte sequence at the low end of {@code word}. */
    public static char triple(int word) {
        return (char) ((word & 0x0F) << 12 | (word >> 2 & 0xFC0) | (word >> 16 & 0x3F));
    }

    /** Returns the length of the valid sequence that starts with this byte outside ASCII. */
    public static int length(int leadByte) {
        return Integer.numberOfLeadingZeros(~leadByte << 24);
    }

    public static boolean isContinuation(int anyByte) {
        return (anyByte & 0xC0) == 0x80;
    }

    /** Writes {@code unit} as a six-byte JSON escape and returns the position after it. */
    public static int escape(char unit, byte[] to, int at) {
        to[at] = '\\';
        to[at + 1] = 'u';
        for (int i = 0; i < 4; i++) {
            to[at + 2 + i] = (byte) "0123456789ABCDEF".charAt(unit >> (12 - 4 * i) & 0xF);
        }
        return at + 6;
    }
}
