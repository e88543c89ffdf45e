package dev.briskjson.internal.io;

import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.internal.text.Words;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the string at the cursor among fixed names without allocating it. The hash only picks where to look: a name is
 * always compared in full.
 */
public final class NameTable {
    /** The result for a string that is none of the names. */
    public static final int UNKNOWN = -1;

    /** Set in a result if the string matched only when case was ignored. */
    public static final int OTHER_CASE = 1 << 30;

    /** Upper and lower case differ in this bit of each byte, so setting it makes a word blind to case. */
    private static final long CASE_BITS = 0x2020202020202020L;

    private final @Nullable Entry[] entries;
    private final int shift;
    private final boolean ignoreCase;
    private final Map<String, Integer> exact;
    private final Map<String, Integer> folded = new HashMap<>();

    /** Takes names with their values, which are not negative. Of names that differ only in case, the first is the default. */
    public NameTable(Map<String, Integer> names, boolean ignoreCase) {
        this.ignoreCase = ignoreCase;
        exact = new HashMap<>(names);
        entries = new Entry[Integer.highestOneBit(Math.max(names.size(), 1)) * 8];
        shift = Long.SIZE - Integer.numberOfTrailingZeros(entries.length);
        for (Map.Entry<String, Integer> name : names.entrySet()) {
            if (ignoreCase) {
                folded.putIfAbsent(fold(name.getKey()), name.getValue() | OTHER_CASE);
            }
            byte[] text = name.getKey().getBytes(StandardCharsets.UTF_8);
            if (StringSyntax.plainEnd(text, 0) == text.length) {
                add(new Entry(text, name.getValue()));
            }
        }
    }

    /** Consumes the string whose opening quote is at the cursor, and returns the value of that name. */
    public int find(JsonInput in) {
        byte[] bytes = in.bytes;
        int start = in.pos + 1;
        int end = StringSyntax.plainEnd(bytes, start);
        if (in.byteAt(end) != '"') {
            return find(StringScanner.read(in));
        }
        in.pos = end + 1;
        int length = end - start;
        long head = head(bytes, start, length);
        long tail = tail(bytes, start, length);
        int found = UNKNOWN;
        Entry entry;
        for (int i = slot(head, tail); (entry = entries[i]) != null; i = (i + 1) & (entries.length - 1)) {
            long difference = (entry.head ^ head) | (entry.tail ^ tail);
            if (entry.text.length != length || (difference & ~CASE_BITS) != 0) {
                continue;
            }
            if (difference == 0 && (length <= 2 * Long.BYTES || entry.hasMiddleOf(bytes, start))) {
                return entry.value;
            }
            if (ignoreCase && found == UNKNOWN && entry.equalsIgnoringCase(bytes, start)) {
                found = entry.value | OTHER_CASE;
            }
        }
        return found;
    }

    /** Returns the value of a name. */
    public int find(String name) {
        Integer value = exact.get(name);
        if (value != null) {
            return value;
        }
        return ignoreCase ? folded.getOrDefault(fold(name), UNKNOWN) : UNKNOWN;
    }

    private void add(Entry entry) {
        int i = slot(entry.head, entry.tail);
        while (entries[i] != null) {
            i = (i + 1) & (entries.length - 1);
        }
        entries[i] = entry;
    }

    /** Multiplying by a large odd constant mixes every byte into the top bits, which pick the slot. */
    private int slot(long head, long tail) {
        long mixed = (head | CASE_BITS) + Long.rotateLeft(tail | CASE_BITS, 29);
        return (int) ((mixed * 0x9E3779B97F4A7C15L) >>> shift);
    }

    private static long head(byte[] bytes, int start, int length) {
        long word = Words.getLong(bytes, start, bytes.length);
        return length < Long.BYTES ? word & Words.firstBytes(length) : word;
    }

    private static long tail(byte[] bytes, int start, int length) {
        return length > Long.BYTES ? Words.getLong(bytes, start + length - Long.BYTES) : 0;
    }

    /** No letter outside ASCII folds into it, so a look-alike such as the Kelvin sign cannot pass for a name. */
    private static String fold(String name) {
        char[] chars = name.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char lower = Character.toLowerCase(Character.toUpperCase(chars[i]));
            chars[i] = chars[i] < 0x80 || lower >= 0x80 ? lower : chars[i];
        }
        return new String(chars);
    }

    private static final class Entry {
        private final byte[] text;
        private final long head;
        private final long tail;
        private final int value;

        Entry(byte[] text, int value) {
            this.text = text;
            this.value = value;
            head = head(text, 0, text.length);
            tail = tail(text, 0, text.length);
        }

        boolean hasMiddleOf(byte[] bytes, int start) {
            for (int i = Long.BYTES; i < text.length - Long.BYTES; i += Long.BYTES) {
                if (Words.getLong(text, i) != Words.getLong(bytes, start + i)) {
                    return false;
                }
            }
            return true;
        }

        boolean equalsIgnoringCase(byte[] bytes, int start) {
            for (int i = 0; i < text.length; i++) {
                if (Character.toLowerCase(text[i]) != Character.toLowerCase(bytes[start + i])) {
                    return false;
                }
            }
            return true;
        }
    }
}
