package dev.briskjson.internal.io;

import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.internal.text.Words;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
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
        entries = new Entry[Integer.highestOneBit(Math.max(names.size(), 4)) * 16];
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
        int start = in.pos + 1;
        long head = head(in.word(start));
        Entry first = entries[bucket(head)];
        for (Entry entry = first; entry != null; entry = entry.next) {
            if (entry.head == head && entry.hasRestOf(in.bytes, start)) {
                in.pos = start + entry.length;
                return entry.value;
            }
        }
        return findUnexpected(in, first);
    }

    /** Deals with names in another case, with escapes or outside ASCII, and with unknown ones. */
    private int findUnexpected(JsonInput in, @Nullable Entry first) {
        int start = in.pos + 1;
        int end = StringSyntax.plainEnd(in.bytes, start);
        if (in.byteAt(end) != '"') {
            return find(StringScanner.read(in));
        }
        in.pos = end + 1;
        for (Entry entry = ignoreCase ? first : null; entry != null; entry = entry.next) {
            if (entry.text.length == end + 1 - start && entry.equalsIgnoringCase(in.bytes, start)) {
                return entry.value | OTHER_CASE;
            }
        }
        return UNKNOWN;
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
        Entry last = entries[bucket(entry.head)];
        if (last == null) {
            entries[bucket(entry.head)] = entry;
            return;
        }
        while (last.next != null) {
            last = last.next;
        }
        last.next = entry;
    }

    /** Multiplying by a large odd constant mixes every byte into the top bits, which pick the bucket. */
    private int bucket(long head) {
        return (int) (((head | CASE_BITS) * 0x9E3779B97F4A7C15L) >>> shift);
    }

    /** Keeps the bytes of a word up to the first quote, without a branch: the name's length need not be known. */
    private static long head(long word) {
        long zeroAtQuotes = word ^ (Words.ONES * '"');
        // Subtracting one sets the top bit of a zero byte; below the lowest such bit, x ^ (x - 1) is all ones.
        long quotes = (zeroAtQuotes - Words.ONES) & ~zeroAtQuotes & Words.HIGH_BITS;
        return word & (quotes ^ (quotes - 1));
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
        /** The name and its closing quote. */
        private final byte[] text;

        // A name of up to three words is compared without a visit to its text, which is seldom in the processor's
        // cache.
        private final int length;
        private final long head;
        private final long second;

        /** The last eight bytes, if there are more than eight. */
        private final long tail;

        private final int value;
        private @Nullable Entry next;

        Entry(byte[] name, int value) {
            this.value = value;
            text = Arrays.copyOf(name, name.length + 1);
            text[name.length] = '"';
            length = text.length;
            head = Words.getLong(text, 0, length);
            second = Words.getLong(text, Long.BYTES, length);
            tail = Words.getLong(text, Math.max(text.length - Long.BYTES, 0), text.length);
        }

        boolean hasRestOf(byte[] bytes, int start) {
            int last = length - Long.BYTES;
            return last <= 0
                    || (Words.getPadded(bytes, start + last) == tail
                            && (last <= Long.BYTES || hasMiddleOf(bytes, start, last)));
        }

        private boolean hasMiddleOf(byte[] bytes, int start, int last) {
            long difference = second ^ Words.getLong(bytes, start + Long.BYTES);
            return difference == 0
                    && (last <= 2 * Long.BYTES || Arrays.equals(text, 0, last, bytes, start, start + last));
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
