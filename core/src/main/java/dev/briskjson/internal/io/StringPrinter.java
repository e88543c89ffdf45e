package dev.briskjson.internal.io;

import dev.briskjson.internal.text.OutOfLine;
import dev.briskjson.internal.text.StringContents;
import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.internal.text.Utf8;
import dev.briskjson.internal.text.Words;
import dev.briskjson.options.JsonOptions;
import java.util.Arrays;

/** Writes strings with the escapes that JSON requires. {@link Restyler} adds any others. */
public final class StringPrinter {
    /** The longest that one character gets: an escape. */
    static final int MAX_BYTES_PER_CHAR = 6;

    /** Up to here, a loop over the characters is faster than a bulk copy and a scan. */
    private static final int SHORT_LENGTH = 20;

    private static final int SEGMENT_LENGTH = 512;

    /** For each Latin-1 character: 0 if it is written as it is, else the letter of its escape, or -1 outside ASCII. */
    private static final byte[] ESCAPES = new byte[256];

    static {
        Arrays.fill(ESCAPES, 0, ' ', (byte) 'u');
        Arrays.fill(ESCAPES, 0x80, 0x100, (byte) -1);
        String escaped = "\"\\\b\f\n\r\t";
        for (int i = 0; i < escaped.length(); i++) {
            ESCAPES[escaped.charAt(i)] = (byte) "\"\\bfnrt".charAt(i);
        }
    }

    private StringPrinter() {}

    public static void write(JsonOutput out, String text) {
        if (StringContents.ARE_OPEN) {
            OpenStringPrinter.write(out, text);
        } else if (text.length() <= SHORT_LENGTH && out.pos <= out.bytes.length - SHORT_LENGTH - 2) {
            Plain.writeShort(out, text);
        } else {
            Plain.writeLong(out, text);
        }
    }

    /** Writes a separator, a name and the colon. */
    public static void writeLabel(JsonOutput out, int separator, String name) {
        if (StringContents.ARE_OPEN || !wrotePlainLabel(out, separator, name)) {
            out.put(separator);
            write(out, name);
            out.put(':');
        }
    }

    private static boolean wrotePlainLabel(JsonOutput out, int separator, String name) {
        int length = name.length();
        byte[] to = out.bytes;
        int at = out.pos + 2;
        if (length > to.length - at - 2) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            char c = name.charAt(i);
            if (c > 0xFF || ESCAPES[c] != 0) {
                return false;
            }
            to[at + i] = (byte) c;
        }
        Words.putShort(to, at - 2, separator | '"' << 8);
        Words.putShort(to, at + length, '"' | ':' << 8);
        out.pos = at + length + 2;
        return true;
    }

    /** Returns a string as JSON, with its quotes. */
    public static byte[] quoted(String text) {
        JsonOutput out = new JsonOutput(JsonOptions.general(), null);
        try {
            write(out, text);
            return out.toBytes();
        } finally {
            out.release();
        }
    }

    static void writeRest(JsonOutput out, String text, int from) {
        while (from < text.length()) {
            int end = from + Math.min(text.length() - from, SEGMENT_LENGTH);
            out.reserve((end - from) * MAX_BYTES_PER_CHAR + 2);
            from = writeSegment(out, text, from, end);
        }
        out.put('"');
    }

    /** Returns the index of the next character, which is past {@code end} if a surrogate pair straddles it. */
    static int writeSegment(JsonOutput out, String text, int from, int end) {
        byte[] to = out.bytes;
        int at = out.pos;
        int i = from;
        for (; i < end; i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                byte escape = ESCAPES[c];
                if (escape == 0) {
                    to[at++] = (byte) c;
                } else if (escape == 'u') {
                    at = Utf8.escape(c, to, at);
                } else {
                    Words.putShort(to, at, '\\' | escape << 8);
                    at += 2;
                }
            } else if (c < 0x800) {
                // 110xxxxx 10xxxxxx, lowest byte first; the longer forms follow the same plan.
                Words.putShort(to, at, 0x80C0 | c >> 6 | (c & 0x3F) << 8);
                at += 2;
            } else if (!Character.isSurrogate(c)) {
                Words.putInt(to, at, 0x8080E0 | c >> 12 | (c & 0xFC0) << 2 | (c & 0x3F) << 16);
                at += 3;
            } else {
                out.pos = at;
                return writeSurrogate(out, text, i);
            }
        }
        out.pos = at;
        return i;
    }

    private static int writeSurrogate(JsonOutput out, String text, int index) {
        int point = text.codePointAt(index);
        if (point < Character.MIN_SUPPLEMENTARY_CODE_POINT) {
            out.pos = Utf8.escape((char) point, out.bytes, out.pos);
            return index + 1;
        }
        int word = 0x808080F0 | point >> 18 | (point & 0x3F000) >> 4 | (point & 0xFC0) << 10 | (point & 0x3F) << 24;
        Words.putInt(out.bytes, out.pos, word);
        out.pos += 4;
        return index + 2;
    }

    /** Writes the start of a string for as long as each character is its own byte, and hands over the rest. */
    @SuppressWarnings("serial")
    private static final class Plain extends OutOfLine {
        static void writeShort(JsonOutput out, String text) {
            int length = text.length();
            byte[] to = out.bytes;
            int at = out.pos;
            to[at++] = '"';
            for (int i = 0; i < length; i++) {
                char c = text.charAt(i);
                if (c > 0xFF || ESCAPES[c] != 0) {
                    out.pos = at + i;
                    writeRest(out, text, i);
                    return;
                }
                to[at + i] = (byte) c;
            }
            to[at + length] = '"';
            out.pos = at + length + 1;
        }

        /** Copies the text as it is, and keeps the copy up to the first character that needs more. */
        @SuppressWarnings("deprecation") // This getBytes drops high bytes, which Latin-1 does not have.
        static void writeLong(JsonOutput out, String text) {
            out.put('"');
            int length = text.length();
            byte[] to = out.bytes;
            int at = out.pos;
            int plain = 0;
            if (length < to.length - at && isLatin1(text, length)) {
                text.getBytes(0, length, to, at);
                to[at + length] = '"';
                plain = StringSyntax.plainEnd(to, at) - at;
                if (plain == length) {
                    out.pos = at + length + 1;
                    return;
                }
            }
            out.pos = at + plain;
            writeRest(out, text, plain);
        }

        /** For a string that the JVM holds as bytes, the JIT compiler can remove the loop; JDK 25 does not always. */
        private static boolean isLatin1(String text, int length) {
            for (int i = 0; i < length; i++) {
                if (text.charAt(i) > 0xFF) {
                    return false;
                }
            }
            return true;
        }
    }

    /** Returns a member's name in quotes, with the colon. */
    public static byte[] label(String name) {
        byte[] quoted = quoted(name);
        byte[] label = Arrays.copyOf(quoted, quoted.length + 1);
        label[quoted.length] = ':';
        return label;
    }
}
