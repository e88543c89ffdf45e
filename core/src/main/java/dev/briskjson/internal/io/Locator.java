package dev.briskjson.internal.io;

import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.internal.text.StringSyntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the place of a token by scanning the input again. A converter may catch an error for each of many values, so
 * from the second search on, the scan leaves marks that later ones start from.
 */
final class Locator {
    private static final int BYTES_BETWEEN_MARKS = 2048;

    private final byte[] bytes;
    private final int limit;
    private final NavigableMap<Integer, Mark> marks = new TreeMap<>();
    private boolean leavesMarks;

    /** The state of the scan between two tokens. The place has the path of the whole input. */
    private record Mark(int at, Place place, Level level) {}

    Locator(byte[] bytes, int start, int limit, Place origin) {
        this.bytes = bytes;
        this.limit = limit;
        Level outside = new Level(null, false);
        outside.expectsName = false;
        marks.put(start, new Mark(start, origin, outside));
    }

    Place locate(int offset) {
        Mark mark = Objects.requireNonNullElse(marks.floorEntry(offset), marks.firstEntry())
                .getValue();
        Level level = mark.level.copy();
        for (int at = mark.at; at <= offset && at < limit; at++) {
            if (leavesMarks && at - mark.at >= BYTES_BETWEEN_MARKS) {
                mark = new Mark(at, mark.place.after(bytes, mark.at, at), level.copy());
                marks.put(at, mark);
            }
            byte b = bytes[at];
            if (b == '"' && level.expectsName) {
                // A name at the offset itself belongs to the path: the error is about that member.
                int quote = at;
                at = StringSyntax.closingQuote(bytes, quote, limit);
                level.beginMember(quote + 1, at, at < limit);
            } else if (at == offset) {
                break;
            } else if (b == '{' || b == '[') {
                level = new Level(level, b == '[');
            } else if ((b == '}' || b == ']') && level.outer != null) {
                level = level.outer.copy();
                level.inValue = false;
            } else if (b == ',') {
                level.next();
            } else if (b != ':' && (b > ' ' || b < 0)) {
                at = b == '"' ? StringSyntax.closingQuote(bytes, at, limit) : at;
                level.inValue = at >= offset;
            }
        }
        leavesMarks = true;
        Place moved = mark.place.after(bytes, mark.at, offset);
        return new Place(JsonPath.join(moved.path(), steps(level)), moved.line(), moved.column());
    }

    private List<String> steps(Level innermost) {
        List<String> steps = new ArrayList<>();
        for (Level level = innermost; level.outer != null; level = level.outer) {
            if (level.inValue) {
                steps.add(level.step(bytes));
            }
        }
        Collections.reverse(steps);
        return steps;
    }

    /** An open array or object. Marks share the outer levels, so only a copy of one may be changed. */
    private static final class Level {
        private final @Nullable Level outer;
        private final boolean array;
        private boolean expectsName;
        private boolean inValue;
        private int index;
        private int nameStart;
        private int nameEnd;

        Level(@Nullable Level outer, boolean array) {
            this.outer = outer;
            this.array = array;
            expectsName = !array;
            inValue = array;
        }

        Level copy() {
            Level copy = new Level(outer, array);
            copy.expectsName = expectsName;
            copy.inValue = inValue;
            copy.index = index;
            copy.nameStart = nameStart;
            copy.nameEnd = nameEnd;
            return copy;
        }

        void next() {
            index++;
            expectsName = !array;
            inValue = array;
        }

        void beginMember(int start, int end, boolean complete) {
            nameStart = start;
            // More than a path shows, even if every character is an escape.
            nameEnd = Math.min(end, start + 1024);
            expectsName = false;
            inValue = complete;
        }

        String step(byte[] bytes) {
            return array
                    ? JsonPath.index(index)
                    : JsonPath.member(StringSyntax.decodeLeniently(bytes, nameStart, nameEnd));
        }
    }
}
