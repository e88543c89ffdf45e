package dev.briskjson.tree;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads the names of one input, and gives a repeated name the String that it had before, whose hash is known by then.
 * A name that collides with another only takes its slot.
 */
final class NameCache {
    private static final int SLOT_BITS = 9;

    /** A small tree is done before the slots would have paid for themselves. */
    private static final int NAMES_BEFORE_CACHING = 32;

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
    private static final int[] NO_STARTS = {};

    private @Nullable String @Nullable [] names;

    /** Where each of the names stands in the input. */
    private int[] starts = NO_STARTS;

    private int uncached;

    /** Consumes the name whose opening quote is at the cursor. */
    String read(JsonInput in) {
        if (names == null) {
            if (++uncached == NAMES_BEFORE_CACHING) {
                names = new String[1 << SLOT_BITS];
                starts = new int[1 << SLOT_BITS];
            }
            return StringScanner.read(in);
        }
        int start = in.pos + 1;
        int end = StringSyntax.plainEnd(in.bytes, start);
        if (in.byteAt(end) != '"') {
            return StringScanner.read(in);
        }
        int length = end - start;
        long tail = tail(in, start, length);
        long head = length > Long.BYTES ? in.word(start) : 0;
        int slot = (int) (((head * GOLDEN_RATIO + tail + length) * GOLDEN_RATIO) >>> (Long.SIZE - SLOT_BITS));
        String name = names[slot];
        if (name != null && name.length() == length && matches(in, starts[slot], start, length, tail)) {
            in.pos = end + 1;
            return name;
        }
        name = StringScanner.read(in);
        names[slot] = name;
        starts[slot] = start;
        return name;
    }

    private static boolean matches(JsonInput in, int known, int start, int length, long tail) {
        for (int i = 0; i < length - Long.BYTES; i += Long.BYTES) {
            if (Words.getLong(in.bytes, known + i) != Words.getLong(in.bytes, start + i)) {
                return false;
            }
        }
        return tail(in, known, length) == tail;
    }

    /** Returns the last eight bytes of a name, or all of a shorter one. */
    private static long tail(JsonInput in, int start, int length) {
        return length < Long.BYTES
                ? in.word(start) & Words.firstBytes(length)
                : Words.getLong(in.bytes, start + length - Long.BYTES);
    }
}
