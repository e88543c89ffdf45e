package dev.briskjson.tree;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.NumberText;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.options.DuplicateMembers;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks one value and builds its {@link Index}, in one pass and without recursion. */
final class Indexer {
    private static final int NONE = -1;
    private static final int FIRST_CAPACITY = 32;
    private static final int MAX_GROWTH = 8;

    /** A name and a container. */
    private static final int LARGEST_STEP = 1 + Index.CONTAINER_SIZE;

    private Indexer() {}

    /** Consumes a value. The index has its own copy of the text, since the input may be pooled or the caller's. */
    static Index read(JsonInput in) {
        int base = in.tokenStart();
        Deque<Set<String>> names = in.options.duplicateMembers() == DuplicateMembers.FAIL ? new ArrayDeque<>() : null;
        int[] entries = new int[FIRST_CAPACITY];
        int count = 0;
        // While a container is open, its FOLLOWING holds the container around it, and its END whether that is an
        // object.
        int open = NONE;
        boolean inObject = false;
        do {
            if (count > entries.length - LARGEST_STEP) {
                entries = grown(entries, in.pos - base, in.limit - base);
            }
            if (inObject) {
                entries[count++] = in.pos - base;
                passName(in, names);
            }
            int first = in.peek();
            boolean more;
            if (first == '{' || first == '[') {
                entries[count] = ~(in.pos - base);
                entries[count + Index.FOLLOWING] = open;
                entries[count + Index.END] = inObject ? 1 : 0;
                open = count;
                count += Index.CONTAINER_SIZE;
                inObject = first == '{';
                more = inObject ? in.enterObject() : in.enterArray();
                if (names != null) {
                    names.push(new HashSet<>());
                }
            } else {
                entries[count++] = in.pos - base;
                passScalar(in, first);
                more = open != NONE && next(in, inObject);
            }
            while (!more && open != NONE) {
                int closed = open;
                open = entries[closed + Index.FOLLOWING];
                inObject = entries[closed + Index.END] != 0;
                entries[closed + Index.FOLLOWING] = count;
                entries[closed + Index.END] = in.pos - base;
                if (names != null) {
                    names.pop();
                }
                more = open != NONE && next(in, inObject);
            }
        } while (open != NONE);
        boolean snug = entries.length - count <= count / 4;
        return new Index(Arrays.copyOfRange(in.bytes, base, in.pos), snug ? entries : Arrays.copyOf(entries, count));
    }

    private static boolean next(JsonInput in, boolean inObject) {
        return inObject ? in.nextMember() : in.nextElement();
    }

    private static void passName(JsonInput in, @Nullable Deque<Set<String>> names) {
        int nameAt = in.pos;
        if (names == null) {
            passString(in);
        } else if (!names.element().add(StringScanner.read(in))) {
            throw in.duplicate(nameAt);
        }
        in.colon();
    }

    private static void passScalar(JsonInput in, int first) {
        if (first == '"') {
            passString(in);
        } else if (NumberSyntax.startsNumber(first)) {
            NumberText.skip(in);
        } else if (!in.takeNull() && !in.takeFalse() && !in.takeTrue()) {
            throw in.expected("a value");
        }
    }

    /** Keeps the usual string, plain ASCII, small enough to be inlined. */
    private static void passString(JsonInput in) {
        int end = StringSyntax.plainEnd(in.bytes, in.pos + 1);
        if (in.byteAt(end) == '"') {
            in.pos = end + 1;
        } else {
            StringScanner.skip(in);
        }
    }

    /** Expects the rest of the input to be as dense as what has been read, but the value may end long before it. */
    private static int[] grown(int[] entries, int read, int available) {
        long size = entries.length;
        long expected = size * available / read * 9 / 8;
        long capacity = Math.max(size + size / 2, Math.min(expected, size * MAX_GROWTH));
        return Arrays.copyOf(entries, (int) Math.min(capacity, Integer.MAX_VALUE));
    }
}
