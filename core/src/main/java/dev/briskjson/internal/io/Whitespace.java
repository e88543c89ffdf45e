package dev.briskjson.internal.io;

import dev.briskjson.internal.text.OutOfLine;
import dev.briskjson.internal.text.Words;

/** The moves of a {@link JsonInput} where white space may come first. Compact input needs them only at its end. */
@SuppressWarnings("serial")
final class Whitespace extends OutOfLine {
    private static final String NAME = "a name in double quotes";
    private static final long SPACES = Words.ONES * ' ';

    /** A comma, a line feed, two words of indentation and the word after them. */
    private static final int SHORT_RUN_ROOM = 2 + 3 * Long.BYTES;

    private Whitespace() {}

    /** See {@link JsonInput#peek()}. */
    static int peek(JsonInput in) {
        byte[] bytes = in.bytes;
        int at = in.pos;
        // The usual run is one space, or a line feed and its indentation.
        if (at < bytes.length - SHORT_RUN_ROOM) {
            if (bytes[at] == ' ') {
                at++;
            } else if (bytes[at] == '\n') {
                at = pastIndentation(bytes, at + 1);
            }
            if (bytes[at] > ' ') {
                in.pos = at;
                return bytes[at];
            }
        }
        return peekFrom(in, at);
    }

    /** See {@link JsonInput#firstLead()}. */
    static long firstLead(JsonInput in) {
        return toFirstName(in) ? withComma(in.word(--in.pos)) : '}';
    }

    /** See {@link JsonInput#nextLead()}. */
    static long nextLead(JsonInput in) {
        byte[] bytes = in.bytes;
        int at = in.pos;
        if (at < bytes.length - SHORT_RUN_ROOM && bytes[at] == ',' && bytes[at + 1] == '\n') {
            at = pastIndentation(bytes, at + 2) - 1;
            long lead = withComma(Words.getLong(bytes, at));
            if ((short) lead == JsonInput.NAME_LEAD) {
                in.pos = at;
                return lead;
            }
        }
        return toNextName(in) ? withComma(in.word(--in.pos)) : '}';
    }

    /** Moves from an opening brace to the first name and returns true, or to the closing brace. */
    static boolean toFirstName(JsonInput in) {
        in.pos++;
        int next = in.peek();
        if (next != '"' && next != '}') {
            throw in.expected(NAME);
        }
        return next == '"';
    }

    /** Moves from the end of a member's value to the next name and returns true, or to the closing brace. */
    static boolean toNextName(JsonInput in) {
        int next = in.peek();
        if (next == ',') {
            in.pos++;
            if (peek(in) != '"') {
                throw in.expected(NAME);
            }
        } else if (next != '}') {
            throw in.expected("',' or '}'");
        }
        return next == ',';
    }

    /** Replaces the first byte. */
    private static long withComma(long word) {
        return (word & ~0xFF) | ',';
    }

    /** Passes up to two words of spaces, without a loop. */
    private static int pastIndentation(byte[] bytes, int at) {
        long others = Words.getLong(bytes, at) ^ SPACES;
        if (others == 0) {
            at += Long.BYTES;
            others = Words.getLong(bytes, at) ^ SPACES;
        }
        return at + Words.firstFlagged(others);
    }

    private static int peekFrom(JsonInput in, int at) {
        int next = in.byteAt(at);
        while (next == ' ' || next == '\n' || next == '\r' || next == '\t') {
            long others;
            at++;
            while ((others = in.word(at) ^ SPACES) == 0) {
                at += Long.BYTES;
            }
            at += Words.firstFlagged(others);
            next = in.byteAt(at);
        }
        in.pos = at;
        return next;
    }
}
