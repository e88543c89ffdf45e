package dev.briskjson.internal.io;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTooLargeException;
import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.internal.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * A position in the input as an error reports it. Reading keeps no track of it: it is found by scanning the bytes
 * again, once something has gone wrong.
 */
public record Place(String path, long line, long column) {
    public static final Place START = new Place(JsonPath.ROOT, 1, 1);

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
}
