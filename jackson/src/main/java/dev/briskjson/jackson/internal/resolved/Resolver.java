package dev.briskjson.jackson.internal.resolved;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Has one mapper resolve types. */
public final class Resolver {
    private final Dialect dialect;

    // What holds for a type wherever it stands. Each member asks, and Jackson would look at the class's annotations
    // each time.
    private final List<Map<Type, JacksonObject>> converters =
            List.of(new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
    private final List<Map<Type, Optional<JacksonObject>>> typings =
            List.of(new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
    private final Map<Type, Dialect.ClassFacts> classFacts = new ConcurrentHashMap<>();

    private final Map<Type, Set<String>> implicitNames = new ConcurrentHashMap<>();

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

    /** Returns one that does not resolve all that a class can reach, if the mapper allows that. */
    public Resolver shallow() {
        try {
            return new Resolver(dialect.shallow());
        } catch (Uninspectable | LinkageError onlySlower) {
            return this;
        }
    }

    /** See {@link Dialect#implicitNames}. */
    public Set<String> implicitNames(Type type) {
        return remembered(implicitNames, type, () -> dialect.implicitNames(type));
    }

    /** See {@link Dialect#hasOwnReader}. */
    public boolean hasOwnReader(Type type) {
        return ask(() -> dialect.hasOwnReader(type));
    }

    /** Returns whether a declared type has type information. A failure comes again when the type is asked about. */
    public boolean hasTyping(Type type, boolean reading) {
        try {
            return typing(type, reading) != null;
        } catch (Unresolved e) {
            return false;
        }
    }

    public JacksonObject serializer(Type type, @Nullable MemberContext member) {
        return converter(type, member, false);
    }

    public JacksonObject deserializer(Type type, @Nullable MemberContext member) {
        return converter(type, member, true);
    }

    public JacksonObject converter(Type type, @Nullable MemberContext member, boolean reading) {
        Object property = MemberContext.property(member, reading);
        Callable<JacksonObject> question = () ->
                JacksonObject.of(reading ? dialect.deserializer(type, property) : dialect.serializer(type, property));
        return property != null ? ask(question) : remembered(converters.get(reading ? 1 : 0), type, question);
    }

    public Dialect.ClassFacts classFacts(Type type) {
        return remembered(classFacts, type, () -> dialect.classFacts(type));
    }

    /** Not computeIfAbsent: the mapper runs the application's code, which may come back here. */
    private static <T> T remembered(Map<Type, T> answers, Type type, Callable<T> question) {
        T answer = answers.get(type);
        if (answer == null) {
            answer = ask(question);
            answers.put(type, answer);
        }
        return answer;
    }

    /** Like {@link #converter}, but null where Jackson has nothing for the type but a refusal. */
    public @Nullable JacksonObject converterIfAny(Type type, @Nullable MemberContext member, boolean reading) {
        try {
            JacksonObject found = converter(type, member, reading);
            return found.is("UnsupportedTypeSerializer", "UnsupportedTypeDeserializer", "ErrorThrowingDeserializer")
                    ? null
                    : found;
        } catch (Unresolved e) {
            return null;
        }
    }

    /** Returns the serializer or deserializer for map keys, or null if Jackson has none. */
    public @Nullable JacksonObject keyConverter(Type type, boolean reading) {
        try {
            return JacksonObject.of(ask(() -> reading ? dialect.keyDeserializer(type) : dialect.keySerializer(type)));
        } catch (Unresolved e) {
            return null;
        }
    }

    /** Returns what writes or reads the type information that goes with a declared type, or null. */
    public @Nullable JacksonObject typing(Type type, boolean reading) {
        return remembered(
                        typings.get(reading ? 1 : 0),
                        type,
                        () -> Optional.ofNullable(JacksonObject.ofNullable(
                                reading ? dialect.typeDeserializer(type) : dialect.typeSerializer(type))))
                .orElse(null);
    }

    /** Requires that what Jackson uses in some place, if anything, is what it would use for this type anywhere there. */
    public void requireUsual(@Nullable JacksonObject used, Type type, @Nullable MemberContext member, boolean reading) {
        if (used != null && !used.isDeferred(type) && !Likeness.alike(used, converter(type, member, reading))) {
            throw used.notRecognised();
        }
    }

    /** Requires that the type information in some place is that of this type. */
    public void requireUsualTyping(@Nullable JacksonObject used, Type type, boolean reading) {
        NotRecognised.unless(Likeness.alike(used, typing(type, reading)), "it has type information of its own");
    }

    /** Returns whether Jackson has a mixin for a class or for any of its supertypes. */
    public boolean isMixedInto(Class<?> type) {
        boolean found = dialect.hasMixin(Object.class);
        for (Class<?> each : Types.hierarchy(type)) {
            found |= dialect.hasMixin(each);
        }
        return found;
    }

    public static <T extends @Nullable Object> T ask(Callable<T> question) {
        try {
            return question.call();
        } catch (Exception e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof Uninspectable ours) {
                    throw ours;
                } else if (cause instanceof JsonDefinitionException ours) {
                    // The mapper consults the application's rules, so this is their failure and not Jackson's.
                    throw Definitions.failure(ours);
                }
            }
            throw new Unresolved(e);
        }
    }
}
