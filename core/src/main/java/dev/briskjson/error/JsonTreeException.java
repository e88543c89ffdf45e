package dev.briskjson.error;

/** A tree does not hold what was asked of it: a member is missing, or a value is of another kind or out of range. */
public final class JsonTreeException extends JsonException {
    private final String path;

    /** Creates the error for the value at {@code path}, as code that checks a tree may want to. */
    public JsonTreeException(String reason, String path) {
        super(reason + " at " + path, null);
        this.path = path;
    }

    /** Returns the path from the root of the tree to the value that is wrong or missing: {@code $.lines[2].price}. */
    public String path() {
        return path;
    }
}
