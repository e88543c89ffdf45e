package dev.briskjson.internal.io;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTooLargeException;
import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.internal.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A position in the input as an error reports it. Reading keeps no track of it: it is found by scanning the bytes
 * again, once something has gone wrong.
 */
public record Place(String path, long line, long column) {
    public static final Place START = new Place(JsonPath.ROOT, 1, 1);

    /** Returns the place of the token at {@code offset}, given that this is the place of {@code start}. */
    public Place locate(byte[] bytes, int start, int offset, int limit) {
        Place moved = after(bytes, start, offset);
        return new Place(JsonPath.join(path, steps(bytes, start, offset, limit)), moved.line, moved.column);
    }

    /** Moves the line and column over some text, keeping the path. A carriage return takes no column. */
    public Place after(byte[] bytes, int from, int to) {
        long atLine = line;
        long atColumn = column;
        for (int i = from; i < to; i++) {
            if (bytes[i] == '\n') {
                atLine++;
                atColumn = 1;
            } else if (bytes[i] != '\r' && !Utf8.isContinuation(bytes[i])) {
                atColumn++;
            }
        }
        return new Place(path, atLine, atColumn);
    }

    public JsonReadException error(String reason, @Nullable Throwable cause) {
        return new JsonReadException(reason, path, line, column, cause);
    }

    public JsonTooLargeException tooLarge(long limit) {
        return new JsonTooLargeException(limit, path, line, column);
    }

    private static List<String> steps(byte[] bytes, int start, int offset, int limit) {
        List<Level> open = new ArrayList<>();
        Level level = new Level(false);
        level.expectsName = false;
        for (int at = start; at <= offset && at < limit; at++) {
            byte b = bytes[at];
            if (b == '"' && level.expectsName) {
                // A name at the offset itself belongs to the path: the error is about that member.
                int quote = at;
                at = StringSyntax.closingQuote(bytes, quote, limit);
                level.beginMember(quote + 1, at, at < limit);
            } else if (at == offset) {
                break;
            } else if (b == '{' || b == '[') {
                open.add(level);
                level = new Level(b == '[');
            } else if ((b == '}' || b == ']') && !open.isEmpty()) {
                level = open.remove(open.size() - 1);
                level.inValue = false;
            } else if (b == ',') {
                level.next();
            } else if (b != ':' && (b > ' ' || b < 0)) {
                at = b == '"' ? StringSyntax.closingQuote(bytes, at, limit) : at;
                level.inValue = at >= offset;
            }
        }
        open.add(level);
        List<String> steps = new ArrayList<>();
        for (Level each : open.subList(1, open.size())) {
            if (each.inValue) {
                steps.add(each.step(bytes));
            }
        }
        return steps;
    }

    /** An open array or object. */
    private static final class Level {
        private final boolean array;
        private boolean expectsName;
        private boolean inValue;
        private int index;
        private int nameStart;
        private int nameEnd;

        Level(boolean array) {
            this.array = array;
            expectsName = !array;
            inValue = array;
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
