package dev.briskjson.internal.io;

import dev.briskjson.internal.text.Words;
import java.util.Arrays;

/**
 * Consumes {@code ,"name":} once its first word has been found in a {@link JsonInput#nextLead() lead}, by comparing the
 * other words. The last of them is the last eight bytes of the text, overlapping the one before, so that it needs no mask.
 */
public final class ExpectedText {
    private ExpectedText() {}

    /** Returns the text for a label, which is a name with its quotes and colon. */
    public static byte[] of(byte[] label) {
        byte[] text = new byte[1 + label.length];
        text[0] = ',';
        System.arraycopy(label, 0, text, 1, label.length);
        return text;
    }

    /** Returns the bits of a lead that have to equal the first word of a text of this length. */
    public static long leadMask(int length) {
        return length < Long.BYTES ? Words.firstBytes(length) : -1;
    }

    /** Returns a word of the text: the one at {@code 8 * index}, or else the last. */
    public static long word(byte[] text, int index) {
        int at = Math.max(0, Math.min(index * Long.BYTES, text.length - Long.BYTES));
        return Words.getLong(text, at, text.length);
    }

    /** For up to 8 bytes. */
    public static boolean takeRest(JsonInput in, int length) {
        in.pos += length;
        return true;
    }

    /** For 9 to 16 bytes. */
    public static boolean takeRest(JsonInput in, int length, long last) {
        byte[] bytes = in.bytes;
        int at = in.pos;
        if (at <= bytes.length - length && Words.getLong(bytes, at + length - 8) == last) {
            in.pos = at + length;
            return true;
        }
        return false;
    }

    /** For 17 to 24 bytes. */
    public static boolean takeRest(JsonInput in, int length, long second, long last) {
        byte[] bytes = in.bytes;
        int at = in.pos;
        if (at <= bytes.length - length
                && Words.getLong(bytes, at + 8) == second
                && Words.getLong(bytes, at + length - 8) == last) {
            in.pos = at + length;
            return true;
        }
        return false;
    }

    /** For 25 to 32 bytes. */
    public static boolean takeRest(JsonInput in, int length, long second, long third, long last) {
        byte[] bytes = in.bytes;
        int at = in.pos;
        if (at <= bytes.length - length
                && Words.getLong(bytes, at + 8) == second
                && Words.getLong(bytes, at + 16) == third
                && Words.getLong(bytes, at + length - 8) == last) {
            in.pos = at + length;
            return true;
        }
        return false;
    }

    /** For any length. */
    public static boolean takeRest(JsonInput in, byte[] text) {
        int end = in.pos + text.length;
        if (end <= in.bytes.length && Arrays.equals(in.bytes, in.pos + 1, end, text, 1, text.length)) {
            in.pos = end;
            return true;
        }
        return false;
    }
}
