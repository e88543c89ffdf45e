package dev.briskjson.tree;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.NumberText;
import dev.briskjson.internal.io.Skipper;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.internal.text.Words;
import dev.briskjson.options.DuplicateMembers;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks one value and builds its {@link Index}, in one pass and without recursion.
 *
 * <p>The position is a local. Each step passes the usual compact form itself and leaves anything else, every error
 * included, to the cursor.
 */
final class Indexer {
    private static final int NONE = -1;

    private Indexer() {}

    /** Consumes a value. The index has its own copy of the text, since the input may be pooled or the caller's. */
    static Index read(JsonInput in) {
        Deque<Set<String>> names = in.options.duplicateMembers() == DuplicateMembers.FAIL ? new ArrayDeque<>() : null;
        int maxNumberLength = in.options.maxNumberLength();
        Entries entries = new Entries();
        byte[] bytes = in.bytes;
        int base = in.tokenStart();
        int at = base;
        // While a container is open, its FOLLOWING holds the container around it, and its END whether that is an
        // object.
        int open = NONE;
        boolean inObject = false;
        while (true) {
            if (inObject) {
                entries.add(at - base);
                int end = StringSyntax.plainEnd(bytes, at + 1);
                boolean usual = names == null && end < bytes.length - 1 && bytes[end] == '"' && bytes[end + 1] == ':';
                at = usual ? end + 2 : afterName(in, at, names);
            }
            int first = in.byteAt(at);
            if (first <= ' ') {
                in.pos = at;
                first = in.peek();
                at = in.pos;
            }
            boolean ended = false;
            boolean opens = first == '{' || first == '[';
            // In ASCII, each closing bracket stands two places after its opening one.
            if (opens && in.byteAt(at + 1) == first + 2) {
                in.pos = at;
                in.descend();
                in.close();
                entries.add(~(at - base), entries.size() + Index.CONTAINER_SIZE, at + 2 - base);
                at += 2;
            } else if (opens) {
                int entry = entries.size();
                entries.add(~(at - base), open, inObject ? 1 : 0);
                open = entry;
                inObject = first == '{';
                if (names != null) {
                    names.push(new HashSet<>());
                }
                in.pos = at;
                ended = !(inObject ? in.enterObject() : in.enterArray());
                at = in.pos;
                if (!ended) {
                    continue;
                }
            } else {
                entries.add(at - base);
                int end = -1;
                if (first == '"') {
                    int stop = StringSyntax.plainEnd(bytes, at + 1);
                    end = in.byteAt(stop) == '"' ? stop + 1 : StringSyntax.checkedEnd(bytes, stop);
                } else if (first >= '0' && first <= '9') {
                    int stop = smallIntegerEnd(in, at, first);
                    end = stop - at <= maxNumberLength ? stop : -1;
                } else if (first == 'n' || first == 'f' || first == 't') {
                    in.pos = at;
                    end = in.takeNull() || in.takeFalse() || in.takeTrue() ? in.pos : -1;
                }
                at = end >= 0 ? end : afterScalar(in, at, first);
            }
            while (true) {
                if (ended) {
                    int closed = open;
                    open = entries.get(closed + Index.FOLLOWING);
                    inObject = entries.get(closed + Index.END) != 0;
                    entries.set(closed + Index.FOLLOWING, entries.size());
                    entries.set(closed + Index.END, at - base);
                    if (names != null) {
                        names.pop();
                    }
                }
                if (open == NONE) {
                    in.pos = at;
                    return new Index(Arrays.copyOfRange(bytes, base, at), entries);
                }
                if (in.byteAt(at) == ',' && (!inObject || in.byteAt(at + 1) == '"')) {
                    at++;
                    break;
                }
                in.pos = at;
                ended = !(inObject ? in.nextMember() : in.nextElement());
                at = in.pos;
                if (!ended) {
                    break;
                }
            }
        }
    }

    /** Returns the position after the name at {@code at} and its colon. */
    private static int afterName(JsonInput in, int at, @Nullable Deque<Set<String>> names) {
        in.pos = at;
        if (names == null) {
            StringScanner.skip(in);
        } else if (!names.element().add(StringScanner.read(in))) {
            throw in.duplicate(at);
        }
        in.colon();
        return in.pos;
    }

    /** Returns the end of an integer of up to fifteen digits without a sign, or else -1. */
    private static int smallIntegerEnd(JsonInput in, int at, int first) {
        int digits = Words.firstFlagged(NumberSyntax.nonDigits(NumberSyntax.digitValues(in.word(at))));
        if (digits == Long.BYTES) {
            digits += Words.firstFlagged(NumberSyntax.nonDigits(NumberSyntax.digitValues(in.word(at + Long.BYTES))));
        }
        int next = in.byteAt(at + digits);
        boolean whole = digits < 2 * Long.BYTES && next != '.' && !NumberSyntax.isExponentMark(next);
        return whole && (first != '0' || digits == 1) ? at + digits : -1;
    }

    private static int afterScalar(JsonInput in, int at, int first) {
        in.pos = at;
        if (NumberSyntax.startsNumber(first)) {
            NumberText.skip(in);
        } else {
            Skipper.skip(in);
        }
        return in.pos;
    }
}
