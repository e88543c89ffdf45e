package dev.briskjson.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The grammar of JSON strings. */
public final class StringSyntax {
    private StringSyntax() {}

    /**
     * Sets the top bit of the first byte that is a quote, a backslash, a control character or outside ASCII. Bytes
     * after that one may be flagged wrongly, by a borrow.
     */
    public static long stops(long word) {
        // Flipping bit 1 turns the quote into 0x20 and keeps the controls below it, so one subtraction finds both.
        long quoteOrControl = (word ^ 0x0202020202020202L) - 0x2121212121212121L;
        long backslash = (word ^ 0x5C5C5C5C5C5C5C5CL) - Words.ONES;
        // Every byte from 0x80 up keeps its top bit in at least one of the two.
        return (quoteOrControl | backslash) & Words.HIGH_BITS;
    }

    /** Returns the position of the first of the {@link #stops} from {@code at} on, or the end of the array. */
    public static int plainEnd(byte[] bytes, int at) {
        long stops;
        while ((stops = stops(Words.getPadded(bytes, at))) == 0) {
            at += Long.BYTES;
        }
        return at + Words.firstFlagged(stops);
    }

    /** Checks the rest of a string, and returns the position after it, or the complement of that of its first fault. */
    public static int checkedEnd(byte[] bytes, int at) {
        while (true) {
            long word = Words.getPadded(bytes, at);
            int first = (byte) word;
            if (Utf8.startsWithTwoTriples(word)) {
                at += 6;
            } else if (first == '"') {
                return at + 1;
            } else if (first < 0 && Utf8.decode((int) word) >= 0) {
                at += Utf8.length(first);
            } else if (first == '\\' && unescape(word) >= 0) {
                at += escapeLength(word);
            } else if (first >= ' ' && first != '\\') {
                at = plainEnd(bytes, at);
            } else {
                return ~at;
            }
        }
    }

    /** Returns the character of the escape at the low end of {@code word}, or -1 if it is not one. */
    public static int unescape(long word) {
        int letter = (int) (word >>> 8) & 0xFF;
        return switch (letter) {
            case '"', '\\', '/' -> letter;
            case 'b' -> '\b';
            case 'f' -> '\f';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'u' -> hex(word >>> 16) << 12 | hex(word >>> 24) << 8 | hex(word >>> 32) << 4 | hex(word >>> 40);
            default -> -1;
        };
    }

    /** Returns the length of the valid escape at the low end of {@code word}. */
    public static int escapeLength(long word) {
        return (byte) (word >>> 8) == 'u' ? 6 : 2;
    }

    /** Decodes the text between two positions for a message, passing over whatever is invalid. */
    public static String decodeLeniently(byte[] bytes, int from, int to) {
        StringBuilder text = new StringBuilder();
        int run = from;
        int at = from;
        while (at < to) {
            long word = Words.getLong(bytes, at, to);
            if (bytes[at] == '\\' && unescape(word) >= 0) {
                text.append(new String(bytes, run, at - run, StandardCharsets.UTF_8))
                        .append((char) unescape(word));
                at += escapeLength(word);
                run = at;
            } else {
                at++;
            }
        }
        return text.append(new String(bytes, run, to - run, StandardCharsets.UTF_8))
                .toString();
    }

    /** Returns the position of the quote that closes the string opened at {@code quote}, or {@code limit}. */
    public static int closingQuote(byte[] bytes, int quote, int limit) {
        int at = quote + 1;
        while (at < limit) {
            long word = Words.getPadded(bytes, at);
            long found = Words.matches(word, '"') | Words.matches(word, '\\');
            at += Words.firstFlagged(found);
            if (found != 0) {
                if (bytes[at] == '"') {
                    break;
                }
                at += 2;
            }
        }
        return Math.min(at, limit);
    }

    /** A bad digit gives -1, which stays negative through the shifts and ORs of the caller. */
    private static int hex(long word) {
        int digit = (int) word & 0xFF;
        return HexFormat.isHexDigit(digit) ? HexFormat.fromHexDigit(digit) : -1;
    }
}
