package dev.briskjson.internal.io;

import dev.briskjson.internal.text.OutOfLine;
import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The keys that one document has had, so that its maps share them and each is made and hashed once. The hash, or a guess, only picks
 * where to look: a key is always compared in full.
 */
public final class SeenKeys {
    /** A small document would not repay the table. */
    private static final int SMALLEST_DOCUMENT = 8 * 1024;

    private static final int SLOT_BITS = 9;

    /** The most bytes in a key that is kept, with its closing quote. */
    private static final int LONGEST = 4 * Long.BYTES;

    private final @Nullable Key[] keys = new Key[1 << SLOT_BITS];

    private SeenKeys() {}

    /** A key, with what came after it the last time. The objects of one document tend to be alike. */
    public static final class Key {
        public final String text;

        /** The next key in the same object. */
        public @Nullable Key following;

        /** The first key of an object within its value. */
        public @Nullable Key inside;

        /** The size of the latest object that began with it. */
        public int objectSize;

        /** The bytes with the closing quote; 0 for a key that is not kept. */
        private final int length;

        private final long first;
        private final long second;
        private final long third;
        private final long last;

        /** Makes one that matches no input. */
        public Key(String text) {
            this.text = text;
            length = 0;
            first = 0;
            second = 0;
            third = 0;
            last = 0;
        }

        private Key(String text, byte[] bytes, int start, int length) {
            this.text = text;
            this.length = length;
            int end = start + length;
            first = length < Long.BYTES
                    ? Words.getLong(bytes, start) & Words.firstBytes(length)
                    : Words.getLong(bytes, start);
            second = length > 2 * Long.BYTES ? Words.getLong(bytes, start + Long.BYTES) : 0;
            third = length > 2 * Long.BYTES
                    ? Words.getLong(bytes, Math.min(start + 2 * Long.BYTES, end - Long.BYTES))
                    : 0;
            last = length >= Long.BYTES ? Words.getLong(bytes, end - Long.BYTES) : 0;
        }

        /** There are at least {@link #LONGEST} bytes from {@code start} on. */
        private boolean standsAt(byte[] bytes, int start) {
            long head = Words.getLong(bytes, start);
            if (length < Long.BYTES) {
                return length > 0 && (head & Words.firstBytes(length)) == first;
            }
            int tail = start + length - Long.BYTES;
            return head == first
                    && Words.getLong(bytes, tail) == last
                    && (length <= 2 * Long.BYTES
                            || (Words.getLong(bytes, start + Long.BYTES) == second
                                    && Words.getLong(bytes, Math.min(start + 2 * Long.BYTES, tail)) == third));
        }
    }

    /** Returns the keys of this document, or null if too little of it is left. */
    public static @Nullable SeenKeys of(JsonInput in) {
        if (in.seenKeys == null && in.limit - in.pos >= SMALLEST_DOCUMENT) {
            in.seenKeys = new SeenKeys();
        }
        return in.seenKeys;
    }

    /** Consumes the key whose opening quote is at the cursor. */
    public static String read(JsonInput in) {
        SeenKeys seen = of(in);
        return seen == null ? StringScanner.read(in) : Search.find(seen, in).text;
    }

    /** The same, where the key is likely to be {@code guess}. */
    public Key read(JsonInput in, @Nullable Key guess) {
        int start = in.pos + 1;
        if (guess != null && start <= in.limit - LONGEST && guess.standsAt(in.bytes, start)) {
            in.pos = start + guess.length;
            return guess;
        }
        return Search.find(this, in);
    }

    @SuppressWarnings("serial")
    private static final class Search extends OutOfLine {
        static Key find(SeenKeys seen, JsonInput in) {
            int start = in.pos + 1;
            int length = StringSyntax.plainEnd(in.bytes, start) - start + 1;
            if (length > LONGEST || start > in.limit - LONGEST || in.bytes[start + length - 1] != '"') {
                return new Key(StringScanner.read(in));
            }
            long head = Words.getLong(in.bytes, start);
            long mixed = length < Long.BYTES
                    ? head & Words.firstBytes(length)
                    : head + 3 * Words.getLong(in.bytes, start + length - Long.BYTES) + length;
            // Multiplying by a large odd constant mixes every byte into the top bits.
            int slot = (int) ((mixed * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
            Key key = seen.keys[slot];
            if (key != null && key.standsAt(in.bytes, start)) {
                in.pos = start + length;
                return key;
            }
            key = new Key(StringScanner.read(in), in.bytes, start, length);
            seen.keys[slot] = key;
            return key;
        }
    }
}
