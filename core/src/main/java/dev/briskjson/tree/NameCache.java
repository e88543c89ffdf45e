package dev.briskjson.tree;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads the names of one input, and gives a repeated name the String that it had before, whose hash is known by then.
 * Each name remembers which came after it, so the usual name costs one comparison.
 */
final class NameCache {
    private static final int SLOT_BITS = 9;

    /** A small tree is done before the slots would have paid for themselves. */
    private static final int NAMES_BEFORE_CACHING = 32;

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private @Nullable Name @Nullable [] slots;
    private @Nullable Name last;
    private int uncached;

    /** Consumes the name whose opening quote is at the cursor. */
    String read(JsonInput in) {
        Name previous = last;
        Name name = previous == null ? null : previous.successor;
        if (name != null && name.take(in)) {
            last = name;
            return name.text;
        }
        name = lookUp(in);
        if (previous != null) {
            previous.successor = name;
        }
        last = name;
        return name == null ? StringScanner.read(in) : name.text;
    }

    /** Offers an empty object the names of the last one that began with the name just read. */
    void lendNames(JsonObject object) {
        Name first = last;
        if (first != null) {
            if (first.began != null) {
                object.expectNamesOf(first.began);
            }
            first.began = object;
        }
    }

    /** Consumes the name and returns its entry, or returns null and leaves a name that is not worth keeping. */
    private @Nullable Name lookUp(JsonInput in) {
        if (slots == null) {
            slots = ++uncached == NAMES_BEFORE_CACHING ? new Name[1 << SLOT_BITS] : null;
            return null;
        }
        int start = in.pos + 1;
        int end = StringSyntax.plainEnd(in.bytes, start);
        if (in.byteAt(end) != '"') {
            return null;
        }
        long head = head(in, start, end + 1 - start);
        long tail = tail(in, start, end + 1 - start);
        int slot = (int) (((head * GOLDEN_RATIO + tail) * GOLDEN_RATIO) >>> (Long.SIZE - SLOT_BITS));
        // A name may lie in either slot of a pair. A third that collides only takes the place of one.
        Name name = slots[slot];
        Name neighbour = slots[slot ^ 1];
        if (name != null && name.take(in)) {
            return name;
        }
        if (neighbour != null && neighbour.take(in)) {
            return neighbour;
        }
        Name fresh = new Name(StringScanner.read(in), start, head, tail);
        slots[name == null || neighbour != null ? slot : slot ^ 1] = fresh;
        return fresh;
    }

    private static long head(JsonInput in, int start, int length) {
        return length < Long.BYTES ? in.word(start) & Words.firstBytes(length) : in.word(start);
    }

    private static long tail(JsonInput in, int start, int length) {
        return length > Long.BYTES ? in.word(start + length - Long.BYTES) : 0;
    }

    /** A plain ASCII name. Its length and its first and last words include the closing quote. */
    private static final class Name {
        private final String text;
        private final int knownAt;
        private final int length;
        private final long head;
        private final long tail;
        private @Nullable Name successor;
        private @Nullable JsonObject began;

        Name(String text, int knownAt, long head, long tail) {
            this.text = text;
            this.knownAt = knownAt;
            this.head = head;
            this.tail = tail;
            length = text.length() + 1;
        }

        /** Consumes this name if it stands at the cursor. */
        boolean take(JsonInput in) {
            int start = in.pos + 1;
            if (head(in, start, length) != head || tail(in, start, length) != tail) {
                return false;
            }
            for (int i = Long.BYTES; i < length - Long.BYTES; i += Long.BYTES) {
                if (in.word(knownAt + i) != in.word(start + i)) {
                    return false;
                }
            }
            in.pos = start + length;
            return true;
        }
    }
}
