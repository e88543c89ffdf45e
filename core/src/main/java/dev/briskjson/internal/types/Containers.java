package dev.briskjson.internal.types;

import dev.briskjson.value.MergePatch;
import dev.briskjson.value.Patch;
import dev.briskjson.value.Raw;
import dev.briskjson.value.StringOr;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** Knows which types only hold other values, and what they hold. */
public final class Containers {
    private static final List<Class<?>> OF_SEVERAL =
            List.of(Map.class, Map.Entry.class, Iterable.class, Iterator.class);

    private Containers() {}

    /** Returns whether this is the counterpart of {@code Patch} in the models that OpenAPI Generator writes. */
    public static boolean isJsonNullable(Class<?> type) {
        return type.getName().equals("org.openapitools.jackson.nullable.JsonNullable");
    }

    /** Returns whether a class is one of Brisk JSON's value types or trees. */
    public static boolean isOwnValue(Class<?> type) {
        return MergePatch.class.isAssignableFrom(type)
                || type.getPackageName().equals("dev.briskjson.value")
                || type.getPackageName().equals("dev.briskjson.tree");
    }

    /** Returns whether a class is written as the one value that it holds. */
    public static boolean holdsOne(Class<?> type) {
        return type == Optional.class || type == AtomicReference.class || type == Patch.class || isJsonNullable(type);
    }

    /** Returns whether the JSON of a class is, or may be, that of its type argument. */
    public static boolean standsForOne(Class<?> type) {
        return holdsOne(type) || type == StringOr.class || type == Raw.class || type == MergePatch.class;
    }

    /** Returns whether a class is an array of objects, or a collection, map, entry or iterator of the JDK. */
    public static boolean holdsSeveral(Class<?> type) {
        return type.isArray()
                ? !type.getComponentType().isPrimitive()
                : Types.isJdk(type)
                        && (type == Iterable.class
                                || Collection.class.isAssignableFrom(type)
                                || Map.class.isAssignableFrom(type)
                                || Map.Entry.class.isAssignableFrom(type)
                                || Iterator.class.isAssignableFrom(type));
    }

    /** Returns whether a class is any of the containers that need no description. */
    public static boolean isContainer(Class<?> type) {
        return holdsOne(type) || type == StringOr.class || holdsSeveral(type);
    }

    /** Returns the type of the elements or values, also for a subclass of a container; Object for any other type. */
    public static Type contentOf(Type type) {
        Class<?> raw = Types.raw(type);
        if (standsForOne(raw)) {
            return Types.argument(type, raw, 0);
        }
        for (Class<?> kind : OF_SEVERAL) {
            if (kind.isAssignableFrom(raw)) {
                return Types.argument(type, kind, kind.getTypeParameters().length - 1);
            }
        }
        return raw.isArray() ? Types.component(type) : Object.class;
    }

    /** Returns the class of the values inside any number of containers. */
    public static Class<?> innermost(Type type) {
        Class<?> raw = Types.raw(type);
        return raw.isArray() || (raw != StringOr.class && isContainer(raw)) ? innermost(contentOf(type)) : raw;
    }
}
