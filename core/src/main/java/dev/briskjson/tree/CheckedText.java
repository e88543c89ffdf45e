package dev.briskjson.tree;

import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.text.StringSyntax;

/** Writes text that is known to be one JSON value, less its white space and within the output's depth limit. */
final class CheckedText {
    private CheckedText() {}

    static void write(JsonOutput out, byte[] text, int from, int to) {
        int unwritten = from;
        int at = from;
        while (at < to) {
            byte next = text[at++];
            if (next == '"') {
                at = afterString(text, at);
            } else if (next == '{' || next == '[') {
                out.enter(null, (char) next);
            } else if (next == '}' || next == ']' || next <= ' ') {
                if (unwritten < at - 1) {
                    out.put(text, unwritten, at - 1);
                }
                unwritten = at;
                if (next > ' ') {
                    // The opening bracket is out already, as it is after a comma.
                    out.leave(',', (char) next);
                }
            }
        }
        out.put(text, unwritten, to);
    }

    private static int afterString(byte[] text, int content) {
        int at = StringSyntax.plainEnd(text, content);
        while (text[at] != '"') {
            at += text[at] == '\\' ? 2 : 1;
        }
        return at + 1;
    }
}
