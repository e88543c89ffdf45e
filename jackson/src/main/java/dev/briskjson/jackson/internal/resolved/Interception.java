package dev.briskjson.jackson.internal.resolved;

import dev.briskjson.jackson.internal.OwnDecisions;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a copy of the mapper asks one serializer, so that only the shell of a part is Jackson's. Each of Jackson's serializers
 * and deserializers may be given a hook, which has the first say about every value.
 */
public interface Interception {
    OwnDecisions decisions();

    JsonOptions options();

    /** Returns the hook for a type, or null. A container has one only if it has a converter. */
    @Nullable
    Writing writing(Type type, boolean isContainer);

    @Nullable
    Reading reading(Type type, boolean isContainer);

    /** Returns whether a class needs its hook even where Jackson asks no module, as for one that names its own serializer. */
    boolean isConverted(Type type);

    /** Returns the hook that holds a number to our limit, or null. */
    @Nullable
    Reading numberLimit(Class<?> type);

    /** Returns the hook for the elements of a collection that input could make slow to fill, or null. */
    @Nullable
    Reading elementLimit(Class<?> collection, Class<?> element);

    @Nullable
    Keys keys(Type type, boolean reading);

    /** Returns what holds for one of Jackson's properties, or null if nothing does. */
    @Nullable
    Member member(Type owner, Object property, boolean reading);

    /** Returns the other names under which members with these names of Jackson's are read. */
    Set<String> otherNames(Set<String> names);

    /** Is told of a member that has to keep Jackson's name. {@code why} is a clause for the log. */
    void keepsName(Type owner, String name, String why);

    /** One of Jackson's objects with something of ours around it. */
    interface Around {
        /** Returns null if Jackson has nothing for the type. */
        @Nullable
        Object shell();
    }

    /** Stands before a serializer. */
    interface Writing {
        /** Returns the hook for the values of one of Jackson's properties. */
        Writing in(@Nullable Object property);

        /** Returns whether the type has a form that Jackson must never replace. */
        boolean isSole();

        /** Writes a value, unless that is the shell's job, and returns whether it did. */
        boolean wrote(@Nullable Object value, @Nullable Object typeSerializer, Dialect.Output jackson) throws Exception;

        /** Only for a type that {@link #isSole}. */
        boolean isEmpty(@Nullable Object value);
    }

    /** Stands before a deserializer. */
    interface Reading {
        default Reading in(@Nullable Object property) {
            return this;
        }

        /** Returns whether the type has a form that Jackson must never replace. */
        default boolean isSole() {
            return false;
        }

        /** Returns whether the value at the parser is for {@link #read}, or else for the shell. */
        default boolean takes(Dialect.Input jackson) throws Exception {
            return false;
        }

        default @Nullable Object read(Dialect.Input jackson) throws Exception {
            throw new UnsupportedOperationException("this hook takes no value");
        }

        /** Is shown what the shell has read. */
        default void saw(@Nullable Object value, Dialect.Input jackson) throws Exception {}

        /** Returns the value for null, or for a member that is absent. Only for a type that {@link #isSole}. */
        default @Nullable Object nothing(boolean isAbsent, Dialect.Input jackson) throws Exception {
            return null;
        }
    }

    /** Stands before the serializer or deserializer of map keys. */
    interface Keys {
        Keys in(@Nullable Object property);

        /** Returns null where Jackson spells the key. */
        @Nullable
        String spell(Object key);

        /** Returns null where Jackson reads the key. */
        @Nullable
        Object read(String name, Dialect.Input jackson) throws Exception;

        void saw(@Nullable Object key, Dialect.Input jackson) throws Exception;
    }

    /**
     * What holds for a member of a shell.
     *
     * @param name as it is written
     * @param aliases the names that are read beside Jackson's
     * @param omitted accepts the values that are left out
     * @param writing the member's own conversion, for that direction
     */
    record Member(
            String name,
            List<String> aliases,
            @Nullable Predicate<@Nullable Object> omitted,
            @Nullable Writing writing,
            @Nullable Reading reading) {}
}
