package dev.briskjson.internal.io;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.internal.text.OutOfLine;
import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.internal.text.Utf8;
import dev.briskjson.internal.text.Words;
import java.util.Arrays;

/** Reads and skips strings, checking their escapes and their UTF-8. */
public final class StringScanner {
    private static final int FIRST_SCRATCH_SIZE = 32;

    private StringScanner() {}

    /** Consumes a string; anything else is an error that says that {@code expected} should stand there. */
    public static String read(JsonInput in, String expected) {
        if (in.peek() != '"') {
            throw in.expected(expected);
        }
        return read(in);
    }

    /** Consumes the string whose opening quote is at the cursor. */
    public static String read(JsonInput in) {
        return read(in, false);
    }

    /** Like {@link #read(JsonInput)}, for a string that is itself the value, so that the start of one is worth having. */
    public static String readText(JsonInput in) {
        return read(in, true);
    }

    private static String read(JsonInput in, boolean isText) {
        int start = in.pos + 1;
        int end = StringSyntax.plainEnd(in.bytes, start);
        if (in.byteAt(end) != '"') {
            return decode(in, start, isText);
        }
        in.pos = end + 1;
        return ascii(in.bytes, start, end);
    }

    /** Consumes a string, or a number or boolean as written if {@code coerce.scalar-as-string} is on. */
    public static String readCoerced(JsonInput in) {
        int first = in.peek();
        if (first == '"') {
            return readText(in);
        }
        int start = in.pos;
        if (in.options.coerceScalarAsString()) {
            if (NumberSyntax.startsNumber(first)) {
                return NumberText.unquoted(in);
            }
            if (in.takeTrue() || in.takeFalse()) {
                return ascii(in.bytes, start, in.pos);
            }
        }
        throw in.expected("a string");
    }

    /** Checks and passes the string whose opening quote is at the cursor. */
    public static void skip(JsonInput in) {
        int at = StringSyntax.plainEnd(in.bytes, in.pos + 1);
        in.pos = in.byteAt(at) == '"' ? at + 1 : NotPlain.checkedEnd(in, at);
    }

    /** The one public constructor that copies bytes into a String without looking at them again. */
    @SuppressWarnings("deprecation")
    private static String ascii(byte[] bytes, int start, int end) {
        return new String(bytes, 0, start, end - start);
    }

    private static String decode(JsonInput in, int start, boolean isText) {
        char[] chars = in.chars == null ? new char[FIRST_SCRATCH_SIZE] : in.chars;
        int count = 0;
        int at = start;
        while (true) {
            if (count > chars.length - Long.BYTES) {
                chars = Arrays.copyOf(chars, 4 * chars.length);
            }
            long word = in.word(at);
            int first = (byte) word;
            if (Utf8.startsWithTwoTriples(word)) {
                chars[count++] = Utf8.triple((int) word);
                chars[count++] = Utf8.triple((int) (word >>> 24));
                at += 6;
            } else if (first < 0) {
                int point = Utf8.decode((int) word);
                if (point < 0) {
                    throw malformed(in, at);
                } else if (point < 0x10000) {
                    chars[count++] = (char) point;
                    at += point < 0x800 ? 2 : 3;
                } else {
                    count += Character.toChars(point, chars, count);
                    at += 4;
                }
            } else if (first == '"') {
                in.pos = at + 1;
                in.chars = chars;
                return new String(chars, 0, count);
            } else if (first == '\\') {
                int unit = StringSyntax.unescape(word);
                if (unit < 0) {
                    throw malformed(in, at);
                }
                chars[count++] = (char) unit;
                at += StringSyntax.escapeLength(word);
            } else if (first >= ' ') {
                // Widen all eight bytes without branching, and keep only the plain ones.
                for (int i = 0; i < Long.BYTES; i++) {
                    chars[count + i] = (char) (word >>> (i << 3) & 0xFF);
                }
                int plain = Words.firstFlagged(StringSyntax.stops(word));
                count += plain;
                at += plain;
            } else if (isText && isCut(in, at)) {
                in.pos = at + 2;
                return new String(chars, 0, count);
            } else {
                throw malformed(in, at);
            }
        }
    }

    private static boolean isCut(JsonInput in, int at) {
        return in.prefix != null && in.prefix.cutsStringAt(at);
    }

    private static JsonReadException malformed(JsonInput in, int at) {
        int first = in.byteAt(at);
        int needed = first == '\\' ? StringSyntax.escapeLength(in.word(at)) : first < 0 ? Utf8.length(first) : 1;
        String problem;
        if (at + needed > in.limit && StringSyntax.closingQuote(in.bytes, in.pos, in.limit) == in.limit) {
            problem = "expected the closing quote of a string but found " + Findings.END_OF_INPUT;
        } else if (first == '\\') {
            problem = "the string holds an invalid escape";
        } else if (first < 0) {
            problem = "the string holds " + Findings.BAD_UTF8;
        } else if (first == '\n' || first == '\r') {
            problem = "the string holds a line break; escape it, or close the string before it";
        } else {
            problem = "the string holds a control character that is not escaped";
        }
        return in.error(in.pos, problem);
    }

    @SuppressWarnings("serial")
    private static final class NotPlain extends OutOfLine {
        static int checkedEnd(JsonInput in, int at) {
            int end = StringSyntax.checkedEnd(in.bytes, at);
            if (end < 0 && !isCut(in, ~end)) {
                throw malformed(in, ~end);
            }
            return end < 0 ? ~end + 2 : end;
        }
    }
}
