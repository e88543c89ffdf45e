package dev.briskjson.error;

/** The input is larger than {@code limits.max-document-size}. Over HTTP this is a 413. */
public final class JsonTooLargeException extends JsonReadException {
    /** Creates the error for the value at the given place, with the limit in bytes. */
    public JsonTooLargeException(long limit, String path, long line, long column) {
        this(limit, "limits.max-document-size", path, line, column);
    }

    /** Creates the error for a limit that another setting makes, which it names. */
    public JsonTooLargeException(long limit, String setting, String path, long line, long column) {
        super("the input is larger than " + limit + " bytes (" + setting + ")", path, line, column, null);
    }
}
