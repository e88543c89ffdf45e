package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Unreadable;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What collections and maps share in how they are made from what was read. */
final class Filling {
    private Filling() {}

    /**
     * Returns what fills an empty container and, if that turns out to be immutable, takes the other way.
     *
     * @param otherwise a copying constructor, or an {@link Unreadable}
     */
    static Function<Object, @Nullable Object> orElse(
            Function<Object, @Nullable Object> filling, Function<Object, @Nullable Object> otherwise) {
        return content -> {
            try {
                return filling.apply(content);
            } catch (UnsupportedOperationException immutable) {
                return otherwise.apply(content);
            }
        };
    }

    /** Returns the refusal for a sorted JDK container whose items can never be compared, or null for any other. */
    static @Nullable Unreadable unsortable(Type container, Class<?> made, Type item) {
        boolean sorts = SortedSet.class.isAssignableFrom(made)
                || SortedMap.class.isAssignableFrom(made)
                || made == PriorityQueue.class
                || made == PriorityBlockingQueue.class;
        Class<?> raw = Types.raw(item);
        return sorts
                        && Types.isJdk(made)
                        && Modifier.isFinal(raw.getModifiers())
                        && !Comparable.class.isAssignableFrom(raw)
                ? new Unreadable(
                        container,
                        raw.getTypeName() + " is not Comparable; make it so, or declare a type that does not sort")
                : null;
    }
}
