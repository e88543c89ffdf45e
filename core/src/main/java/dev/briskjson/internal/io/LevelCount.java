package dev.briskjson.internal.io;

import dev.briskjson.internal.text.Words;
import dev.briskjson.options.JsonOptions;

/** Holds the UTF-8 that Jackson writes, in pieces, to our limit on depth. */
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

    /** Takes the next piece of a text that stands inside so many levels of ours. */
    public void take(byte[] bytes, int from, int to, int around) {
        boolean quoted = inString;
        int at = escaped ? from + 1 : from;
        for (; at < to; at++) {
            // Most words hold no bracket or backslash, and only their quotes count.
            while (at < to - Long.BYTES) {
                long word = Words.getLong(bytes, at);
                long folded = word | LOWER_CASE;
                long stops = Words.matches(folded, '{') | Words.matches(folded, '}') | Words.matches(word, '\\');
                long before = (stops - 1) & ~stops;
                quoted ^= (Long.bitCount(Words.matches(word, '"') & before) & 1) != 0;
                if (stops != 0) {
                    at += Words.firstFlagged(stops);
                    break;
                }
                at += Long.BYTES;
            }
            byte next = bytes[at];
            if (next == '"') {
                quoted = !quoted;
            } else if (quoted) {
                at += next == '\\' ? 1 : 0;
            } else if ((next == '{' || next == '[') && around + ++depth > options.maxDepth()) {
                throw WriteFailure.tooDeep(options, null);
            } else if ((next == '}' || next == ']') && depth > 0) {
                depth--;
            }
        }
        inString = quoted;
        escaped = at > to;
    }
}
