package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.trees.TreeCodec;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells the values that have nothing in them. */
public final class EmptyValues {
    private EmptyValues() {}

    /** Returns whether a value is a number or a boolean of the commonest classes, which is never empty. */
    public static boolean isScalar(Object value) {
        return value instanceof Integer || value instanceof Long || value instanceof Boolean;
    }

    /** The commonest classes come first, since a test for an interface is slow when it fails. */
    public static boolean isEmpty(@Nullable Object value) {
        if (value instanceof String text) {
            return text.isEmpty();
        } else if (value instanceof ArrayList<?> list) {
            return list.isEmpty();
        } else if (value instanceof HashMap<?, ?> map) {
            return map.isEmpty();
        }
        return isOtherEmpty(value);
    }

    private static boolean isOtherEmpty(@Nullable Object value) {
        return (value instanceof CharSequence text && text.isEmpty())
                || (value instanceof Collection<?> items && items.isEmpty())
                || (value instanceof Map<?, ?> map && map.isEmpty())
                || TreeCodec.isEmpty(value)
                || (value != null && value.getClass().isArray() && Array.getLength(value) == 0);
    }
}
