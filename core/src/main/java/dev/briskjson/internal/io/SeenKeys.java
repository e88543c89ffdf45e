package dev.briskjson.internal.io;

import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The keys that one document has had, so that its maps share them and each is made and hashed once. The hash only picks where
 * to look: a key is always compared in full.
 */
public final class SeenKeys {
    /** A small document would not repay the table. */
    private static final int SMALLEST_DOCUMENT = 8 * 1024;

    private static final int SLOT_BITS = 8;
    private static final int WORDS_PER_KEY = 4;

    private final @Nullable String[] keys = new String[1 << SLOT_BITS];

    /** Each key's bytes, padded with zeros, which no plain key holds. */
    private final long[] words = new long[WORDS_PER_KEY << SLOT_BITS];

    private SeenKeys() {}

    /** Consumes the key whose opening quote is at the cursor. */
    public static String read(JsonInput in) {
        SeenKeys seen = in.seenKeys;
        if (seen == null) {
            if (in.limit - in.pos < SMALLEST_DOCUMENT) {
                return StringScanner.read(in);
            }
            seen = new SeenKeys();
            in.seenKeys = seen;
        }
        return seen.find(in);
    }

    private String find(JsonInput in) {
        int start = in.pos + 1;
        int length = StringSyntax.plainEnd(in.bytes, start) - start;
        if (length > WORDS_PER_KEY * Long.BYTES || in.byteAt(start + length) != '"') {
            return StringScanner.read(in);
        }
        long first = word(in, start, length);
        long second = word(in, start + 8, length - 8);
        long third = word(in, start + 16, length - 16);
        long fourth = word(in, start + 24, length - 24);
        // Multiplying by a large odd constant mixes every byte into the top bits.
        int slot = (int)
                (((first + 3 * second + 5 * third + 7 * fourth) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
        int at = slot * WORDS_PER_KEY;
        String key = keys[slot];
        if (key != null
                && words[at] == first
                && words[at + 1] == second
                && words[at + 2] == third
                && words[at + 3] == fourth) {
            in.pos = start + length + 1;
            return key;
        }
        key = StringScanner.read(in);
        keys[slot] = key;
        words[at] = first;
        words[at + 1] = second;
        words[at + 2] = third;
        words[at + 3] = fourth;
        return key;
    }

    private static long word(JsonInput in, int at, int left) {
        return left <= 0 ? 0 : left < Long.BYTES ? in.word(at) & Words.firstBytes(left) : in.word(at);
    }
}
