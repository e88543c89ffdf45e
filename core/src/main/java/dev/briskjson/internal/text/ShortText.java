package dev.briskjson.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * A text of up to 24 bytes, held as three words that overlap where it is shorter. Comparing it takes no loop, whose end the processor
 * could not predict.
 */
public final class ShortText {
    private static final int LONGEST = 3 * Long.BYTES;

    private final int length;
    private final int lastAt;

    /** The bytes of each word that belong to the text: all, unless the text is shorter than one word. */
    private final long mask;

    private final long first;
    private final long middle;
    private final long last;

    private ShortText(byte[] text) {
        length = text.length;
        lastAt = Math.max(length - Long.BYTES, 0);
        mask = length < Long.BYTES ? Words.firstBytes(length) : -1;
        first = Words.getLong(text, 0, length);
        middle = Words.getLong(text, lastAt >> 1, length);
        last = Words.getLong(text, lastAt, length);
    }

    /** Returns null for a text that is too long. */
    public static @Nullable ShortText of(byte[] text) {
        return text.length > LONGEST ? null : new ShortText(text);
    }

    /** Returns whether this text is all that stands between two positions. Near the end of the array it says no. */
    public boolean fills(byte[] bytes, int from, int to) {
        if (to - from != length || from > bytes.length - LONGEST) {
            return false;
        }
        long differences = (Words.getLong(bytes, from) ^ first)
                | (Words.getLong(bytes, from + (lastAt >> 1)) ^ middle)
                | (Words.getLong(bytes, from + lastAt) ^ last);
        return (differences & mask) == 0;
    }
}
