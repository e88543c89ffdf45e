package dev.briskjson.jackson.internal.handover;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.jackson.internal.HandoverListener;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.Resolver;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The Jackson to which one serializer hands its parts.
 *
 * @param view the {@code @JsonView} under which all of them are read and written, or null
 */
public record HandoverTarget(Resolver resolver, @Nullable Class<?> view, HandoverListener listener) {
    Dialect dialect() {
        return resolver.dialect();
    }

    Tally tally(String subject, Type type, Reason reason) {
        return new Tally(listener, subject, type, reason);
    }

    /** Returns the error for a failure that is the fault of a class, or null for any other. */
    @Nullable
    JsonDefinitionException definitionError(Exception failure, String what) {
        Throwable thrown =
                failure instanceof Resolver.Unresolved ? Objects.requireNonNull(failure.getCause()) : failure;
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof JsonDefinitionException ours) {
                return ours;
            }
        }
        Dialect.Complaint complaint = dialect().complaint(thrown);
        return failure instanceof Resolver.Unresolved || (complaint != null && complaint.aboutDefinition())
                ? new JsonDefinitionException("Jackson cannot " + what, thrown)
                : null;
    }
}
