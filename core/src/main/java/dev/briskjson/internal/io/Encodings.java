package dev.briskjson.internal.io;

import dev.briskjson.internal.text.Words;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Detects UTF-16 and UTF-32, and turns any text into UTF-8 without changing a character. */
public final class Encodings {
    private Encodings() {}

    /** Returns the length of the UTF-8 byte-order mark at the start of the input, or 0. */
    public static int markLength(byte[] bytes, int limit) {
        return limit >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF ? 3 : 0;
    }

    /** Returns the encoding that a byte-order mark or the zeros of a first ASCII character show, or null for UTF-8. */
    public static @Nullable Charset detect(byte[] bytes, int limit) {
        if (limit < 2 || (bytes[0] > 0 && bytes[1] != 0)) {
            return null;
        }
        if (limit >= 4) {
            int first = Words.getInt(bytes, 0);
            if (first == 0xFFFE0000 || ((first & 0x80FFFFFF) == 0 && first != 0)) {
                return Charset.forName("UTF-32BE");
            }
            if (first == 0xFEFF || (first > 0 && first < 0x80)) {
                return Charset.forName("UTF-32LE");
            }
        }
        if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)
                || (bytes[0] == 0 && startsAscii(bytes[1], bytes, 2, limit))) {
            return StandardCharsets.UTF_16BE;
        }
        if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
                || (bytes[1] == 0 && startsAscii(bytes[0], bytes, 3, limit))) {
            return StandardCharsets.UTF_16LE;
        }
        return null;
    }

    /** Only in a string can the second character be beyond ASCII, so elsewhere one zero is damage and not UTF-16. */
    private static boolean startsAscii(byte first, byte[] bytes, int secondZero, int limit) {
        return first > 0 && (first == '"' || limit < 4 || bytes[secondZero] == 0);
    }

    /** Returns UTF-8 for input in the encoding that was detected. */
    static byte[] transcode(byte[] bytes, int limit, Charset charset) {
        CharBuffer chars = CharBuffer.allocate(limit / 2 + 1);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes, 0, limit), chars, true);
        byte[] utf8 = toUtf8(chars.flip().toString());
        if (result.isError()) {
            throw Place.START
                    .after(utf8, markLength(utf8, utf8.length), utf8.length)
                    .error("the text starts as " + charset.name() + " but is not valid in that encoding", null);
        }
        return utf8;
    }

    /** Encodes JSON text. A lone surrogate, which UTF-8 cannot hold, becomes its escape. */
    public static byte[] toUtf8(String text) {
        StringBuilder escaped = null;
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isSurrogate(text.charAt(i))) {
                continue;
            }
            if (text.codePointAt(i) >= Character.MIN_SUPPLEMENTARY_CODE_POINT) {
                i++;
            } else if (!followsBackslash(text, i)) {
                escaped = escaped == null ? new StringBuilder() : escaped;
                escaped.append(text, copied, i).append("\\u").append(Integer.toHexString(text.charAt(i)));
                copied = i + 1;
            }
        }
        String whole = escaped == null
                ? text
                : escaped.append(text, copied, text.length()).toString();
        return whole.getBytes(StandardCharsets.UTF_8);
    }

    /** Such a surrogate is an invalid escape, and stays one as the question mark that the JDK puts there. */
    private static boolean followsBackslash(String text, int index) {
        int run = index;
        while (run > 0 && text.charAt(run - 1) == '\\') {
            run--;
        }
        return (index - run) % 2 == 1;
    }
}
