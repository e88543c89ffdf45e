package dev.briskjson.jackson.internal;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.io.Place;
import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Jackson's complaints in our form. Its own messages quote input and name classes, so they stay in the cause. */
public final class JacksonErrors {

    private static final Pattern PLAIN_NAME = Pattern.compile("[\\w-]{1,64}");

    /** Causes can form a circle. */
    private static final int MAX_CAUSES = 1000;

    private JacksonErrors() {}

    /** Returns one of Jackson's complaints about a whole document. */
    static JsonReadException read(Dialect.Complaint complaint, Throwable cause) {
        return at(
                new Place(JsonPath.ROOT, Math.max(1, complaint.line()), Math.max(1, complaint.column())),
                complaint.steps(),
                complaint.aboutSyntax(),
                cause);
    }

    /** Returns the error for a failure so many steps below a place. A value that came back to us has its own reason. */
    public static JsonReadException at(Place part, List<String> steps, boolean malformed, Throwable cause) {
        JsonReadException ours = among(cause, JsonReadException.class);
        String reason = ours != null
                ? ours.reason()
                : malformed ? "the JSON is malformed or out of range" : "the value does not have the expected form";
        String inside = ours == null ? "" : ours.path().substring(JsonPath.ROOT.length());
        return new JsonReadException(
                reason, part.path() + String.join("", steps) + inside, part.line(), part.column(), cause);
    }

    /** Returns the message of Jackson's exception behind an error, unless that only carries one of ours. */
    public static @Nullable String saidByADeserializer(JsonReadException error) {
        Throwable cause = error.getCause();
        if (cause == null || among(cause, JsonReadException.class) != null) {
            return null;
        }
        for (Class<?> kind = cause.getClass(); kind != null; kind = kind.getSuperclass()) {
            if (MemberContext.isJacksons(kind)) {
                return (String) JacksonObject.of(cause).value("getOriginalMessage()");
            }
        }
        return null;
    }

    /** Returns a failure, or the first of its causes, if it is of some kind. */
    public static <T extends Throwable> @Nullable T among(Throwable failure, Class<T> kind) {
        Throwable cause = failure;
        for (int i = 0; i < MAX_CAUSES && cause != null; i++, cause = cause.getCause()) {
            if (kind.isInstance(cause)) {
                return kind.cast(cause);
            }
        }
        return null;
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
