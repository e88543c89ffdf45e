package dev.briskjson.jackson.internal;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.jackson.internal.resolved.Dialect;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Jackson's complaints in our form. Its own messages quote input and name classes, so they stay in the cause. */
public final class JacksonErrors {

    private static final Pattern PLAIN_NAME = Pattern.compile("[\\w-]{1,64}");

    private JacksonErrors() {}

    /** Returns one of Jackson's complaints about a whole document. */
    static JsonReadException read(Dialect.Complaint complaint, Throwable cause) {
        return new JsonReadException(
                reason(complaint.aboutSyntax()),
                "$" + String.join("", complaint.steps()),
                Math.max(1, complaint.line()),
                Math.max(1, complaint.column()),
                cause);
    }

    /** Returns the reason for input that is {@code malformed}, or else does not fit its type. */
    public static String reason(boolean malformed) {
        return malformed ? "the JSON is malformed or out of range" : "the value does not have the expected form";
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
