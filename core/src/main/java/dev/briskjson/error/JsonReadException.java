package dev.briskjson.error;

import org.jspecify.annotations.Nullable;

/** The input is wrong. The message quotes no input value and no Java class, so it may be shown to whoever sent it. */
public sealed class JsonReadException extends JsonException permits JsonTooLargeException {
    private final String reason;
    private final String path;
    private final long line;
    private final long column;

    /** Creates the error. A converter gets one with the place filled in from {@code JsonReader.error}. */
    public JsonReadException(String reason, String path, long line, long column, @Nullable Throwable cause) {
        super(reason + " at " + path + " (line " + line + ", column " + column + ")", cause);
        this.reason = reason;
        this.path = path;
        this.line = line;
        this.column = column;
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
