package dev.briskjson.internal.text;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Prints and parses the 8-4-4-4-12 form of a UUID as four words of eight hexadecimal digits. */
public final class UuidText {
    /** The number of characters in a UUID. */
    public static final int LENGTH = 36;

    private static final long NIBBLES = 0x0F * Words.ONES;
    private static final long LOW_HALF = 0xFFFFFFFFL;

    private UuidText() {}

    /** Prints in lower case, without quotes, and returns the position after the text. */
    public static int print(UUID value, byte[] to, int at) {
        long high = value.getMostSignificantBits();
        long low = value.getLeastSignificantBits();
        Words.putLong(to, at, toText(spread(high >>> 32)));
        putTwoGroups(toText(spread(high & LOW_HALF)), to, at + 8);
        putTwoGroups(toText(spread(low >>> 32)), to, at + 18);
        Words.putLong(to, at + 28, toText(spread(low & LOW_HALF)));
        return at + LENGTH;
    }

    /** Returns the UUID that the 36 bytes at {@code at} spell in either case, or null if they spell none. */
    public static @Nullable UUID parse(byte[] from, int at) {
        if (from[at + 8] != '-' || from[at + 13] != '-' || from[at + 18] != '-' || from[at + 23] != '-') {
            return null;
        }
        long first = parseWord(Words.getLong(from, at));
        long second = parseWord(getTwoGroups(from, at + 9));
        long third = parseWord(getTwoGroups(from, at + 19));
        long fourth = parseWord(Words.getLong(from, at + 28));
        return (first | second | third | fourth) < 0 ? null : new UUID(first << 32 | second, third << 32 | fourth);
    }

    /** Stores {@code -xxxx-xxxx}. */
    private static void putTwoGroups(long text, byte[] to, int at) {
        Words.putLong(to, at, '-' | (text & LOW_HALF) << 8 | (long) '-' << 40);
        Words.putInt(to, at + 6, (int) (text >>> 32));
    }

    /** Loads the digits of {@code xxxx-xxxx}. */
    private static long getTwoGroups(byte[] from, int at) {
        return (Words.getInt(from, at) & LOW_HALF) | (long) Words.getInt(from, at + 5) << 32;
    }

    /** Returns the 32 bits that eight digits spell, or -1. */
    private static long parseWord(long text) {
        long letters = (text >>> 6) & Words.ONES; // of the digits, only letters have bit 6
        long nibbles = ((text & NIBBLES) + letters * 9) & NIBBLES;
        // Any byte yields some nibble, but only a true digit is printed back as its own lower case.
        return toText(nibbles) == (text | letters << 5) ? gather(nibbles) : -1;
    }

    private static long toText(long nibbles) {
        long letters = ((nibbles + 6 * Words.ONES) >>> 4) & Words.ONES; // ten and above carry into bit 4
        return nibbles + DigitWords.ZEROS + letters * ('a' - '0' - 10);
    }

    /** Gives each of eight nibbles a byte, the highest nibble first. */
    private static long spread(long bits) {
        long shorts = (bits | bits << 16) & 0x0000FFFF_0000FFFFL;
        long bytes = (shorts | shorts << 8) & 0x00FF_00FF_00FF_00FFL;
        return Long.reverseBytes((bytes | bytes << 4) & NIBBLES);
    }

    /** Undoes {@link #spread}. */
    private static long gather(long nibbles) {
        long reversed = Long.reverseBytes(nibbles);
        long bytes = (reversed | reversed >>> 4) & 0x00FF_00FF_00FF_00FFL;
        long shorts = (bytes | bytes >>> 8) & 0x0000FFFF_0000FFFFL;
        return (shorts | shorts >>> 16) & LOW_HALF;
    }
}
