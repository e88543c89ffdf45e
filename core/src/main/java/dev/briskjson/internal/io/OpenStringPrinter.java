package dev.briskjson.internal.io;

import dev.briskjson.internal.text.OutOfLine;
import dev.briskjson.internal.text.StringContents;
import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.internal.text.Vectors;
import dev.briskjson.internal.text.Words;

/** Writes the usual parts of a string straight from its {@link StringContents}, and leaves the others to {@link StringPrinter}. */
@SuppressWarnings("serial")
final class OpenStringPrinter extends OutOfLine {
    /** A one in each of a word's four characters. */
    private static final long EACH_CHAR = 0x0001000100010001L;

    private static final long NOT_ASCII = 0xFF80FF80FF80FF80L;
    private static final int CHARS_PER_WORD = 4;

    /** Up to here a string takes four words, which overlap where it is shorter, and no loop. */
    private static final int UNROLLED = 4 * Long.BYTES;

    private OpenStringPrinter() {}

    static void write(JsonOutput out, String text) {
        byte[] from = StringContents.of(text);
        byte[] to = out.bytes;
        int at = out.pos + 1;
        if (StringContents.isLatin1(text) && from.length < to.length - at && copyPlain(from, to, at)) {
            to[at - 1] = '"';
            to[at + from.length] = '"';
            out.pos = at + from.length + 1;
        } else {
            Detour.write(out, text);
        }
    }

    /** Is inlined into {@link #write}, which keeps its callee out of there: see {@link OutOfLine}. */
    private static final class Detour {
        static void write(JsonOutput out, String text) {
            writeOther(out, text);
        }
    }

    /** Writes a string that is not Latin-1, that does not fit the buffer, or that has been copied and found to need more. */
    private static void writeOther(JsonOutput out, String text) {
        byte[] from = StringContents.of(text);
        byte[] to = out.bytes;
        int at = out.pos + 1;
        if (!StringContents.isLatin1(text)) {
            writeWide(out, text, from);
        } else if (from.length >= to.length - at) {
            out.put('"');
            StringPrinter.writeRest(out, text, 0);
        } else {
            to[at - 1] = '"';
            to[at + from.length] = '"';
            out.pos = StringSyntax.plainEnd(to, at);
            StringPrinter.writeRest(out, text, out.pos - at);
        }
    }

    /** Copies all, and returns whether each byte may stand in JSON as it is. */
    private static boolean copyPlain(byte[] from, byte[] to, int at) {
        int length = from.length;
        if (length < Long.BYTES) {
            return copyFew(from, to, at);
        } else if (length > UNROLLED) {
            return Vectors.ARE_PRESENT ? Vectors.copyPlain(from, to, at) : copyMany(from, to, at);
        }
        int last = length - Long.BYTES;
        long stops = copyWord(from, 0, to, at)
                | copyWord(from, Math.min(Long.BYTES, last), to, at)
                | copyWord(from, Math.min(2 * Long.BYTES, last), to, at)
                | copyWord(from, last, to, at);
        return stops == 0;
    }

    private static boolean copyMany(byte[] from, byte[] to, int at) {
        int last = from.length - Long.BYTES;
        long stops = copyWord(from, last, to, at);
        for (int i = 0; i < last; i += Long.BYTES) {
            stops |= copyWord(from, i, to, at);
        }
        return stops == 0;
    }

    private static long copyWord(byte[] from, int offset, byte[] to, int at) {
        long word = Words.getLong(from, offset);
        Words.putLong(to, at + offset, word);
        return StringSyntax.stops(word);
    }

    private static boolean copyFew(byte[] from, byte[] to, int at) {
        int length = from.length;
        if (length >= Integer.BYTES) {
            int head = Words.getInt(from, 0);
            int tail = Words.getInt(from, length - Integer.BYTES);
            Words.putInt(to, at, head);
            Words.putInt(to, at + length - Integer.BYTES, tail);
            return StringSyntax.stops(Integer.toUnsignedLong(head) | (long) tail << Integer.SIZE) == 0;
        } else if (length == 0) {
            return true;
        }
        byte first = from[0];
        byte middle = from[length >> 1];
        byte last = from[length - 1];
        to[at] = first;
        to[at + (length >> 1)] = middle;
        to[at + length - 1] = last;
        return (StringSyntax.stops((first & 0xFF) | (middle & 0xFF) << 8 | last << 16) & Words.firstBytes(3)) == 0;
    }

    /** Takes four characters at once where all are plain ASCII, or all take three bytes. */
    private static void writeWide(JsonOutput out, String text, byte[] from) {
        out.put('"');
        int length = from.length >> 1;
        byte[] to = out.bytes;
        int at = out.pos;
        int i = 0;
        if (length <= (to.length - at - Long.BYTES) / StringPrinter.MAX_BYTES_PER_CHAR) {
            while (i <= length - CHARS_PER_WORD) {
                long chars = Words.getLong(from, 2 * i);
                long pairs = chars | chars >>> 8;
                int narrow = ((int) pairs & 0xFFFF) | ((int) (pairs >>> 16) & 0xFFFF0000);
                if ((chars & NOT_ASCII) == 0 && (int) StringSyntax.stops(narrow) == 0) {
                    Words.putInt(to, at, narrow);
                    at += CHARS_PER_WORD;
                    i += CHARS_PER_WORD;
                } else if (takeThreeBytesEach(chars)) {
                    Words.putLong(to, at, twoTriples(chars));
                    Words.putLong(to, at + 6, twoTriples(chars >>> Integer.SIZE));
                    at += 3 * CHARS_PER_WORD;
                    i += CHARS_PER_WORD;
                } else {
                    out.pos = at;
                    i = StringPrinter.writeSegment(out, text, i, i + CHARS_PER_WORD);
                    at = out.pos;
                }
            }
            out.pos = at;
        }
        StringPrinter.writeRest(out, text, i);
    }

    /** The top five bits of a character are zero below U+0800, and 11011 in a surrogate. */
    private static boolean takeThreeBytesEach(long chars) {
        long tops = (chars >>> 11) & (0x1F * EACH_CHAR);
        // Adding 31 carries into the sixth bit unless the five are zero.
        long carries = (tops + 0x1F * EACH_CHAR) & ((tops ^ (0x1B * EACH_CHAR)) + 0x1F * EACH_CHAR);
        return (carries & (0x20 * EACH_CHAR)) == 0x20 * EACH_CHAR;
    }

    /** Returns the six bytes of UTF-8 for the two lowest characters. */
    private static long twoTriples(long chars) {
        long apart = (chars & 0xFFFF) | (chars & 0xFFFF0000L) << 8;
        return 0x8080E08080E0L
                | ((apart >>> 12) & 0x0F00000F)
                | (apart & 0xFC0000FC0L) << 2
                | (apart & 0x3F00003F) << 16;
    }
}
