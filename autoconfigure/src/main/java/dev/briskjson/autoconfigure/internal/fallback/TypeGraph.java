package dev.briskjson.autoconfigure.internal.fallback;

import dev.briskjson.autoconfigure.internal.fallback.ClassInspector.Findings;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the classes that can be reached from one type show, taken together.
 *
 * @param reason why the nearest of them belongs to Jackson, or null if none does
 * @param ours whether any of them has a meaning that only we know
 */
record TypeGraph(@Nullable Reason reason, boolean ours) {
    static TypeGraph of(Type root, Function<Class<?>, Findings> inspector) {
        Reason reason = null;
        boolean ours = false;
        Set<Type> seen = new HashSet<>();
        Deque<Type> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            Type type = open.remove();
            if (!seen.add(type)) {
                continue;
            }
            if (type instanceof Class<?> plain && !plain.isArray()) {
                Findings findings = inspector.apply(plain);
                reason = reason != null ? reason : findings.reason();
                ours |= findings.ours();
                open.addAll(findings.reaches());
            } else {
                open.addAll(partsOf(type));
            }
        }
        return new TypeGraph(reason, ours);
    }

    /** Returns why Jackson gets the whole graph, or null if it gets at most those classes in it that are its own. */
    @Nullable
    Reason reasonToLeaveWhole() {
        return ours ? null : reason;
    }

    private static List<Type> partsOf(Type type) {
        if (type instanceof Class<?> array) {
            return List.of(array.getComponentType());
        }
        if (type instanceof ParameterizedType generic) {
            return Stream.concat(Stream.of(generic.getRawType()), Stream.of(generic.getActualTypeArguments()))
                    .toList();
        }
        if (type instanceof GenericArrayType array) {
            return List.of(array.getGenericComponentType());
        }
        if (type instanceof WildcardType wildcard) {
            return List.of(wildcard.getUpperBounds());
        }
        return type instanceof TypeVariable<?> variable ? List.of(variable.getBounds()) : List.of();
    }
}
