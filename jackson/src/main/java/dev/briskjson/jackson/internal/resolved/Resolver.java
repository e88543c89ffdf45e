package dev.briskjson.jackson.internal.resolved;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Type;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Has one mapper resolve types. */
public final class Resolver {
    private final Dialect dialect;

    public Resolver(Dialect dialect) {
        this.dialect = dialect;
    }

    /** Jackson's failure to resolve a type. */
    @SuppressWarnings("serial")
    public static final class Unresolved extends RuntimeException {
        private Unresolved(Exception cause) {
            super("asking Jackson failed with " + cause, cause);
        }
    }

    public Dialect dialect() {
        return dialect;
    }

    public Part serializer(Type type, @Nullable MemberContext member) {
        return Part.of(ask(() -> dialect.serializer(type, MemberContext.property(member, false))));
    }

    public Part deserializer(Type type, @Nullable MemberContext member) {
        return Part.of(ask(() -> dialect.deserializer(type, MemberContext.property(member, true))));
    }

    public Part converter(Type type, @Nullable MemberContext member, boolean reading) {
        return reading ? deserializer(type, member) : serializer(type, member);
    }

    /** Like {@link #converter}, but null where Jackson has nothing for the type but a refusal. */
    public @Nullable Part converterIfAny(Type type, @Nullable MemberContext member, boolean reading) {
        try {
            Part found = converter(type, member, reading);
            return found.is("UnsupportedTypeSerializer", "UnsupportedTypeDeserializer", "ErrorThrowingDeserializer")
                    ? null
                    : found;
        } catch (Unresolved e) {
            return null;
        }
    }

    /** Returns the serializer or deserializer for map keys, or null if Jackson has none. */
    public @Nullable Part keyConverter(Type type, boolean reading) {
        try {
            return Part.of(ask(() -> reading ? dialect.keyDeserializer(type) : dialect.keySerializer(type)));
        } catch (Unresolved e) {
            return null;
        }
    }

    /** Returns what writes or reads the type information that goes with a declared type, or null. */
    public @Nullable Part typing(Type type, boolean reading) {
        return Part.ofNullable(Resolver.<@Nullable Object>ask(
                () -> reading ? dialect.typeDeserializer(type) : dialect.typeSerializer(type)));
    }

    /** Requires that what Jackson uses in some place, if anything, is what it would use for this type anywhere there. */
    public void requireUsual(@Nullable Part used, Type type, @Nullable MemberContext member, boolean reading) {
        if (used != null && !Likeness.alike(used, converter(type, member, reading))) {
            throw new NotRecognised("Jackson uses " + used.target().getClass().getName() + " for it");
        }
    }

    /** Requires that the type information in some place is that of this type. */
    public void requireUsualTyping(@Nullable Part used, Type type, boolean reading) {
        NotRecognised.unless(Likeness.alike(used, typing(type, reading)), "it has type information of its own");
    }

    /** Returns whether Jackson has a mixin for a class or for any of its supertypes. */
    public boolean isMixedInto(Class<?> type) {
        return dialect.hasMixin(Object.class) || Types.hierarchy(type).stream().anyMatch(dialect::hasMixin);
    }

    public static <T extends @Nullable Object> T ask(Callable<T> question) {
        try {
            return question.call();
        } catch (Exception e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                // The mapper consults our annotations, and an error in those has its remedy in the message.
                if (cause instanceof JsonDefinitionException ours) {
                    throw ours;
                }
            }
            throw new Unresolved(e);
        }
    }
}
