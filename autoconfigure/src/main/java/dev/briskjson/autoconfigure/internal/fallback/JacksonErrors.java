package dev.briskjson.autoconfigure.internal.fallback;

import dev.briskjson.error.JsonReadException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Jackson's complaints in our form. Its own messages quote input and name classes, so they stay in the cause. */
public final class JacksonErrors {

    private static final Pattern PLAIN_NAME = Pattern.compile("[\\w-]{1,64}");

    private JacksonErrors() {}

    /** Returns the error for input that is {@code malformed}, or else does not fit its type. */
    public static JsonReadException read(boolean malformed, String path, int line, int column, Exception cause) {
        String reason =
                malformed ? "the JSON is malformed or out of range" : "the value does not have the expected form";
        return new JsonReadException(reason, path, Math.max(1, line), Math.max(1, column), cause);
    }

    /** Returns one step of a path. */
    public static String step(@Nullable String name, int index) {
        if (name != null) {
            // A map key is input, and may be long or hostile to a log.
            return "." + (PLAIN_NAME.matcher(name).matches() ? name : "*");
        }
        return index >= 0 ? "[" + index + "]" : "";
    }
}
