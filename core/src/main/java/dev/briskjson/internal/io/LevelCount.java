package dev.briskjson.internal.io;

import dev.briskjson.internal.text.Words;
import dev.briskjson.options.JsonOptions;

/** Holds the UTF-8 that Jackson writes or reads, in pieces, to our limit on depth. */
public final class LevelCount {
    /** Setting this bit turns each square bracket into a brace. */
    private static final long LOWER_CASE = 0x20 * Words.ONES;

    private final JsonOptions options;

    /** The levels that this text has open. */
    public int depth;

    private boolean inString;
    private boolean escaped;

    public LevelCount(JsonOptions options) {
        this.options = options;
    }

    /** Begins another text. */
    public void restart() {
        depth = 0;
        inString = false;
        escaped = false;
    }

    /** Returns false if a piece has too few opening brackets, even with those in its strings, to open more levels than {@code room}. */
    public static boolean mayOpenMore(byte[] bytes, int from, int to, int room) {
        int brackets = 0;
        int at = from;
        // Any byte that has not been looked at may be a bracket.
        for (; brackets + (to - at) > room; at += Long.BYTES) {
            if (brackets > room || at > to - Long.BYTES) {
                return true;
            }
            brackets += Long.bitCount(Words.matches(Words.getLong(bytes, at) | LOWER_CASE, '{'));
        }
        return false;
    }

    /** Takes the next piece of a text that stands inside so many levels of ours. */
    public void take(byte[] bytes, int from, int to, int around) {
        if (!admits(bytes, from, to, around)) {
            throw WriteFailure.tooDeep(options, null);
        }
    }

    /** Like {@link #take}, but returns false where that throws. */
    boolean admits(byte[] bytes, int from, int to, int around) {
        boolean quoted = inString;
        int at = escaped ? from + 1 : from;
        for (; at < to; at++) {
            // Most words hold no bracket or backslash. Of those it only matters whether their quotes are odd in number.
            long quotes = 0;
            while (at < to - Long.BYTES) {
                long word = Words.getLong(bytes, at);
                long stops = bracketsAndBackslashes(word);
                if (stops != 0) {
                    quotes ^= Words.matches(word, '"') & (stops - 1) & ~stops;
                    at += Words.firstFlagged(stops);
                    break;
                }
                quotes ^= Words.matches(word, '"');
                at += Long.BYTES;
            }
            quoted ^= (Long.bitCount(quotes) & 1) != 0;
            byte next = bytes[at];
            if (next == '"') {
                quoted = !quoted;
            } else if (quoted) {
                at += next == '\\' ? 1 : 0;
            } else if ((next == '{' || next == '[') && around + ++depth > options.maxDepth()) {
                return false;
            } else if ((next == '}' || next == ']') && depth > 0) {
                depth--;
            }
        }
        inString = quoted;
        escaped = at > to;
        return true;
    }

    /** Sets the top bit of each byte that is a bracket, a backslash or a vertical bar. With {@link #LOWER_CASE} set, those are 0x7B to 0x7D. */
    private static long bracketsAndBackslashes(long word) {
        long folded = (word | LOWER_CASE) & ~Words.HIGH_BITS;
        // Adding 5 carries into the top bit from 0x7B up, and adding 2 from 0x7E up.
        return (folded + 5 * Words.ONES) & ~(folded + 2 * Words.ONES) & ~word & Words.HIGH_BITS;
    }
}
