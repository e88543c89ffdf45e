package dev.briskjson.internal.contract;

import dev.briskjson.internal.types.Types;
import dev.briskjson.value.Patch;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** Looks into the types that only hold other values. */
public final class Holders {
    private Holders() {}

    /** Returns whether this is the counterpart of {@code Patch} in the models that OpenAPI Generator writes. */
    public static boolean isJsonNullable(Class<?> type) {
        return type.getName().equals("org.openapitools.jackson.nullable.JsonNullable");
    }

    /** Returns whether a class is written as the one value that it holds. */
    public static boolean holdsOne(Class<?> type) {
        return type == Optional.class || type == AtomicReference.class || type == Patch.class || isJsonNullable(type);
    }

    /** Returns the class of the values inside any arrays, collections, maps and holders of the JDK's or ours. */
    public static Class<?> innermost(Type type) {
        Class<?> raw = Types.raw(type);
        if (raw.isArray()) {
            return innermost(Types.component(type));
        } else if (holdsOne(raw)) {
            return innermost(Types.argument(type, raw, 0));
        } else if (Types.isJdk(raw) && Collection.class.isAssignableFrom(raw)) {
            return innermost(Types.argument(type, Collection.class, 0));
        } else if (Types.isJdk(raw) && Map.class.isAssignableFrom(raw)) {
            return innermost(Types.argument(type, Map.class, 1));
        }
        return raw;
    }
}
