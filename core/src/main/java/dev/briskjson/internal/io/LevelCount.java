package dev.briskjson.internal.io;

import dev.briskjson.options.JsonOptions;

/** Holds the UTF-8 that Jackson writes, in pieces, to our limit on depth. */
public final class LevelCount {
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
