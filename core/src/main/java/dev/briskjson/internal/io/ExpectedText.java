package dev.briskjson.internal.io;

import dev.briskjson.internal.text.Words;
import java.util.Arrays;

/**
 * Consumes text that is known in advance, such as {@code ,"name":}, by comparing words. Past eight bytes, the last word
 * is the last eight bytes of the text, overlapping the one before, so that no mask is needed. Near the end of the input
 * the answer may be a false no.
 */
public final class ExpectedText {
    private ExpectedText() {}

    /** For 1 to 8 bytes. */
    public static boolean take(JsonInput in, int length, long only) {
        byte[] bytes = in.bytes;
        int at = in.pos;
        if (at <= bytes.length - 8 && (Words.getLong(bytes, at) & -1L >>> (64 - 8 * length)) == only) {
            in.pos = at + length;
            return true;
        }
        return false;
    }

    /** For 9 to 16 bytes. */
    public static boolean take(JsonInput in, int length, long first, long last) {
        byte[] bytes = in.bytes;
        int at = in.pos;
        if (at <= bytes.length - length
                && Words.getLong(bytes, at) == first
                && Words.getLong(bytes, at + length - 8) == last) {
            in.pos = at + length;
            return true;
        }
        return false;
    }

    /** For 17 to 24 bytes. */
    public static boolean take(JsonInput in, int length, long first, long second, long last) {
        byte[] bytes = in.bytes;
        int at = in.pos;
        if (at <= bytes.length - length
                && Words.getLong(bytes, at) == first
                && Words.getLong(bytes, at + 8) == second
                && Words.getLong(bytes, at + length - 8) == last) {
            in.pos = at + length;
            return true;
        }
        return false;
    }

    /** For 25 to 32 bytes. */
    public static boolean take(JsonInput in, int length, long first, long second, long third, long last) {
        byte[] bytes = in.bytes;
        int at = in.pos;
        if (at <= bytes.length - length
                && Words.getLong(bytes, at) == first
                && Words.getLong(bytes, at + 8) == second
                && Words.getLong(bytes, at + 16) == third
                && Words.getLong(bytes, at + length - 8) == last) {
            in.pos = at + length;
            return true;
        }
        return false;
    }

    /** For any length. */
    public static boolean take(JsonInput in, byte[] text) {
        int end = in.pos + text.length;
        if (end <= in.bytes.length && Arrays.equals(in.bytes, in.pos, end, text, 0, text.length)) {
            in.pos = end;
            return true;
        }
        return false;
    }
}
