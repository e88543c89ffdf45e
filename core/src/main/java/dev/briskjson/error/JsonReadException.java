package dev.briskjson.error;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The input is wrong. The message quotes no input value and no Java class, so it may be shown to whoever sent it. */
public sealed class JsonReadException extends JsonException permits JsonTooLargeException {
    private final String reason;
    private final String path;
    private final long line;
    private final long column;
    private final JsonReadException[] later;

    /** Creates the error. A converter gets one with the place filled in from {@code JsonReader.error}. */
    public JsonReadException(String reason, String path, long line, long column, @Nullable Throwable cause) {
        this(reason, path, line, column, cause, new JsonReadException[0]);
    }

    /** Creates the error that stands for several, of which there is at least one. It has the place and cause of the first. */
    public JsonReadException(List<JsonReadException> errors) {
        this(
                errors.get(0).reason,
                errors.get(0).path,
                errors.get(0).line,
                errors.get(0).column,
                errors.get(0).getCause(),
                errors.stream().skip(1).toArray(JsonReadException[]::new));
    }

    private JsonReadException(
            String reason, String path, long line, long column, @Nullable Throwable cause, JsonReadException[] later) {
        super(reason + " at " + path + " (line " + line + ", column " + column + ")", cause);
        this.reason = reason;
        this.path = path;
        this.line = line;
        this.column = column;
        this.later = later;
    }

    /**
     * Returns the mistakes of the document in the order of the input, starting with this one. There are at most
     * {@code read.max-errors}, and a syntax error is the last. Missing members count where their object ends.
     */
    public List<JsonReadException> errors() {
        return Stream.concat(Stream.of(this), Stream.of(later)).toList();
    }

    /** Returns what is wrong, without the place: {@code expected an integer but found a string}. */
    public String reason() {
        return reason;
    }

    /** Returns the path to the offending value, with names as the input spells them: {@code $.lines[2].quantity}. */
    public String path() {
        return path;
    }

    /** Returns the line of the offending token, counted from 1. */
    public long line() {
        return line;
    }

    /** Returns the column at which the offending token starts, counted from 1 in characters. */
    public long column() {
        return column;
    }
}
