package dev.briskjson.internal.io;

import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.internal.text.Words;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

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

    // An entry is four longs, so that a name of up to three words is found without a visit to any other object.
    private static final int ENTRY = 4;
    private static final int HEAD = 0;
    private static final int SECOND = 1;

    /** The last eight bytes, if there are more than eight. */
    private static final int TAIL = 2;

    /** The value in the upper half, and the length with the closing quote in the lower. */
    private static final int FACTS = 3;

    /** The first entry of each bucket. Entries count from 1, and 0 stands for none. */
    private final int[] buckets;

    private final long[] entries;

    /** The next entry in the same bucket. */
    private final int[] chain;

    /** Each name with its closing quote. */
    private final byte[][] texts;

    private final int shift;
    private final boolean ignoreCase;
    private final Map<String, Integer> exact;
    private final Map<String, Integer> folded = new HashMap<>();

    /** Takes names with their values, which are not negative. Of names that differ only in case, the first is the default. */
    public NameTable(Map<String, Integer> names, boolean ignoreCase) {
        this.ignoreCase = ignoreCase;
        exact = new LinkedHashMap<>(names);
        buckets = new int[Integer.highestOneBit(Math.max(names.size(), 2)) * 8];
        shift = Long.SIZE - Integer.numberOfTrailingZeros(buckets.length);
        entries = new long[(names.size() + 1) * ENTRY];
        chain = new int[names.size() + 1];
        texts = new byte[names.size() + 1][];
        int count = 0;
        for (Map.Entry<String, Integer> name : names.entrySet()) {
            if (ignoreCase) {
                folded.putIfAbsent(fold(name.getKey()), name.getValue() | OTHER_CASE);
            }
            byte[] text = name.getKey().getBytes(StandardCharsets.UTF_8);
            if (StringSyntax.plainEnd(text, 0) == text.length) {
                add(++count, text, name.getValue());
            }
        }
    }

    /** Consumes the string whose opening quote is at the cursor, and returns the value of that name. */
    public int find(JsonInput in) {
        int start = in.pos + 1;
        long word = in.word(start);
        long head = head(word);
        int first = buckets[bucket(head)];
        long quotes = quotes(word);
        if (quotes != 0 && entries[first * ENTRY + HEAD] == head) {
            // The length of a short name comes from the input, so the processor can read on before the table has
            // answered.
            in.pos = start + Words.firstFlagged(quotes) + 1;
            return (int) (entries[first * ENTRY + FACTS] >>> Integer.SIZE);
        }
        for (int entry = first; entry != 0; entry = chain[entry]) {
            long facts = entries[entry * ENTRY + FACTS];
            if (entries[entry * ENTRY + HEAD] == head && hasRestOf(entry, (int) facts, in.bytes, start)) {
                in.pos = start + (int) facts;
                return (int) (facts >>> Integer.SIZE);
            }
        }
        return findUnexpected(in, first);
    }

    private boolean hasRestOf(int entry, int length, byte[] bytes, int start) {
        int last = length - Long.BYTES;
        return last <= 0
                || (Words.getPadded(bytes, start + last) == entries[entry * ENTRY + TAIL]
                        && (last <= Long.BYTES || hasMiddleOf(entry, bytes, start, last)));
    }

    private boolean hasMiddleOf(int entry, byte[] bytes, int start, int last) {
        return entries[entry * ENTRY + SECOND] == Words.getLong(bytes, start + Long.BYTES)
                && (last <= 2 * Long.BYTES || Arrays.equals(texts[entry], 0, last, bytes, start, start + last));
    }

    /** Deals with names in another case, with escapes or outside ASCII, and with unknown ones. */
    private int findUnexpected(JsonInput in, int first) {
        int start = in.pos + 1;
        int end = StringSyntax.plainEnd(in.bytes, start);
        if (in.byteAt(end) != '"') {
            return find(StringScanner.read(in));
        }
        in.pos = end + 1;
        for (int entry = ignoreCase ? first : 0; entry != 0; entry = chain[entry]) {
            long facts = entries[entry * ENTRY + FACTS];
            if ((int) facts == end + 1 - start && equalsIgnoringCase(texts[entry], in.bytes, start)) {
                return (int) (facts >>> Integer.SIZE) | OTHER_CASE;
            }
        }
        return UNKNOWN;
    }

    private static boolean equalsIgnoringCase(byte[] text, byte[] bytes, int start) {
        for (int i = 0; i < text.length; i++) {
            if (Character.toLowerCase(text[i]) != Character.toLowerCase(bytes[start + i])) {
                return false;
            }
        }
        return true;
    }

    /** Returns the names with their values, in their order. */
    public Map<String, Integer> names() {
        return Collections.unmodifiableMap(exact);
    }

    public boolean ignoresCase() {
        return ignoreCase;
    }

    /** Returns the value of a name. */
    public int find(String name) {
        Integer value = exact.get(name);
        if (value != null) {
            return value;
        }
        return ignoreCase ? folded.getOrDefault(fold(name), UNKNOWN) : UNKNOWN;
    }

    private void add(int entry, byte[] name, int value) {
        byte[] text = Arrays.copyOf(name, name.length + 1);
        text[name.length] = '"';
        texts[entry] = text;
        long head = Words.getLong(text, 0, text.length);
        entries[entry * ENTRY + HEAD] = head;
        entries[entry * ENTRY + SECOND] = Words.getLong(text, Long.BYTES, text.length);
        entries[entry * ENTRY + TAIL] = Words.getLong(text, Math.max(text.length - Long.BYTES, 0), text.length);
        entries[entry * ENTRY + FACTS] = (long) value << Integer.SIZE | text.length;
        int last = buckets[bucket(head)];
        if (last == 0) {
            buckets[bucket(head)] = entry;
            return;
        }
        while (chain[last] != 0) {
            last = chain[last];
        }
        chain[last] = entry;
    }

    /** Multiplying by a large odd constant mixes every byte into the top bits, which pick the bucket. */
    private int bucket(long head) {
        return (int) (((head | CASE_BITS) * 0x9E3779B97F4A7C15L) >>> shift);
    }

    /** Keeps the bytes of a word up to the first quote, without a branch: the name's length need not be known. */
    private static long head(long word) {
        long quotes = quotes(word);
        // Up to the lowest bit that is set, x ^ (x - 1) is all ones.
        return word & (quotes ^ (quotes - 1));
    }

    /** Sets the top bit of the first quote, and of no byte before it. Subtracting one sets the top bit of a zero byte. */
    private static long quotes(long word) {
        long zeroAtQuotes = word ^ (Words.ONES * '"');
        return (zeroAtQuotes - Words.ONES) & ~zeroAtQuotes & Words.HIGH_BITS;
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
}
