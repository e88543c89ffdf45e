package dev.briskjson.jackson.internal.handover;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.jackson.internal.HandoverListener;
import dev.briskjson.jackson.internal.JacksonErrors;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.Resolver;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The Jackson to which one serializer hands its parts.
 *
 * @param asked the application's mapper, which says what its classes look like
 * @param view the {@code @JsonView} under which all of them are read and written, or null
 * @param isRespelled whether a setting of the mapper changes how its generator spells JSON
 * @param shells has the mapper that serves them; null where that is the asked one, and nothing comes back
 */
public record HandoverTarget(
        Resolver asked,
        @Nullable Class<?> view,
        HandoverListener listener,
        boolean isRespelled,
        @Nullable Shells shells) {
    /** One serializer's side of the parts that Jackson serves. */
    public interface Shells {
        /** Returns the copy of the mapper that hands values back. */
        Resolver serving();

        /** Is told of a class that Jackson is about to serve. */
        void noteServed(Class<?> type, boolean reading);

        /** Returns what the objects of a class must hold, or null. Its deserializer has to be built. */
        @Nullable
        RequiredNames requiredOf(Class<?> type);
    }

    public Resolver serving() {
        return shells == null ? asked : shells.serving();
    }

    /** Returns the same for trying out what the application's mapper does. */
    HandoverTarget untouched() {
        return new HandoverTarget(asked, view, listener, isRespelled, null);
    }

    Tally tally(String subject, Type type, Reason reason) {
        return new Tally(listener, subject, type, reason);
    }

    /** Returns the error for a failure that is the fault of a class, or null for any other. */
    @Nullable
    JsonDefinitionException definitionError(Exception failure, String what) {
        Throwable thrown =
                failure instanceof Resolver.Unresolved ? Objects.requireNonNull(failure.getCause()) : failure;
        JsonDefinitionException ours = JacksonErrors.among(thrown, JsonDefinitionException.class);
        Dialect.Complaint complaint = asked.dialect().complaint(thrown);
        return ours == null
                        && (failure instanceof Resolver.Unresolved
                                || (complaint != null && complaint.aboutDefinition()))
                ? new JsonDefinitionException("Jackson cannot " + what, thrown)
                : ours;
    }
}
