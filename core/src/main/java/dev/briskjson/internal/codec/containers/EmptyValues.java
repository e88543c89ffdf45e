package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.trees.TreeCodec;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells the values that have nothing in them. */
public final class EmptyValues {
    private EmptyValues() {}

    public static boolean isEmpty(@Nullable Object value) {
        return (value instanceof CharSequence text && text.isEmpty())
                || (value instanceof Collection<?> items && items.isEmpty())
                || (value instanceof Map<?, ?> map && map.isEmpty())
                || TreeCodec.isEmpty(value)
                || (value != null && value.getClass().isArray() && Array.getLength(value) == 0);
    }
}
