package dev.briskjson.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * Loads and stores several bytes at once. Words are little-endian on every platform, so the first byte of the text is
 * the lowest byte of the word. Every access is bounds-checked by the JVM.
 */
public final class Words {
    /** A one in each byte; multiplying by it repeats a byte across the word. */
    public static final long ONES = 0x0101010101010101L;

    /** The top bit of each byte. */
    public static final long HIGH_BITS = 0x8080808080808080L;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle SHORTS =
            MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    public static long getLong(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    /** Loads eight bytes, with zeros in place of those past the end. */
    public static long getPadded(byte[] bytes, int at) {
        return at <= bytes.length - Long.BYTES ? getLong(bytes, at) : End.getPadded(bytes, at);
    }

    /** Loads eight bytes, with zeros in place of those from {@code limit} on. Not for hot paths. */
    public static long getLong(byte[] bytes, int at, int limit) {
        long word = 0;
        for (int i = Math.min(limit, at + Long.BYTES) - 1; i >= at; i--) {
            word = word << 8 | (bytes[i] & 0xFF);
        }
        return word;
    }

    public static int getInt(byte[] bytes, int at) {
        return (int) INTS.get(bytes, at);
    }

    public static void putLong(byte[] bytes, int at, long word) {
        LONGS.set(bytes, at, word);
    }

    public static void putInt(byte[] bytes, int at, int word) {
        INTS.set(bytes, at, word);
    }

    public static void putShort(byte[] bytes, int at, int word) {
        SHORTS.set(bytes, at, (short) word);
    }

    /** Returns the word that holds up to eight ASCII characters. */
    public static long of(String ascii) {
        return getLong(ascii.getBytes(StandardCharsets.US_ASCII), 0, ascii.length());
    }

    /** Returns a mask of the first {@code count} bytes, for 0 to 7. */
    public static long firstBytes(int count) {
        return (1L << (count << 3)) - 1;
    }

    /** Sets the top bit of just those bytes that are this ASCII character. */
    public static long matches(long word, char ascii) {
        long difference = word ^ (ONES * ascii);
        // Adding 0x7F to the lower seven bits carries into the top one unless they are zero.
        return ~(((difference & ~HIGH_BITS) + ~HIGH_BITS) | difference) & HIGH_BITS;
    }

    /** Returns the index of the first byte that has any bit set, or 8 if none has. */
    public static int firstFlagged(long flags) {
        return Long.numberOfTrailingZeros(flags) >>> 3;
    }

    @SuppressWarnings("serial")
    private static final class End extends OutOfLine {
        static long getPadded(byte[] bytes, int at) {
            int last = bytes.length - Long.BYTES;
            return last >= 0 && at < bytes.length
                    ? getLong(bytes, last) >>> ((at - last) << 3)
                    : getLong(bytes, at, bytes.length);
        }
    }
}
