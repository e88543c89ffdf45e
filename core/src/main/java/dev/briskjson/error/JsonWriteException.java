package dev.briskjson.error;

import org.jspecify.annotations.Nullable;

/**
 * A value cannot be written: it loops, nests too deeply or has no JSON form, or its getter or converter failed. This
 * class is not for users to extend.
 */
public class JsonWriteException extends JsonException {
    private final String path;

    /** Creates the error for the value at {@code path}. */
    public JsonWriteException(String reason, String path, @Nullable Throwable cause) {
        super(reason + " at " + path, cause);
        this.path = path;
    }

    /** Returns the path to the offending value, in JSON names: {@code $.lines[2].price}. */
    public String path() {
        return path;
    }
}
