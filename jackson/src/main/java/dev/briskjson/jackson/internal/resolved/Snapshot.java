package dev.briskjson.jackson.internal.resolved;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the fields of some of Jackson's objects held at one moment. It is checked for every body, so all is looked up beforehand. */
public final class Snapshot {
    private final List<Held> fields = new ArrayList<>();

    /** Notes each field's object, and also the size of a map or collection, and the elements of an array. */
    public void add(JacksonObject owner) {
        for (Field field : owner.state()) {
            Object value = owner.read(field);
            fields.add(new Held(
                    owner, field, value, sizeOf(value), value instanceof Object[] array ? array.clone() : null));
        }
    }

    public boolean isCurrent() {
        for (Held field : fields) {
            if (!field.isCurrent()) {
                return false;
            }
        }
        return true;
    }

    private static int sizeOf(@Nullable Object value) {
        return value instanceof Map<?, ?> map ? map.size() : value instanceof Collection<?> all ? all.size() : -1;
    }

    @SuppressWarnings({"ArrayRecordComponent", "ReferenceEquality"})
    private record Held(
            JacksonObject owner, Field field, @Nullable Object value, int size, Object @Nullable [] elements) {
        boolean isCurrent() {
            Object now = owner.read(field);
            return (now == value || (field.getType().isPrimitive() && Objects.equals(now, value)))
                    && (size < 0 || sizeOf(value) == size)
                    && (elements == null || Arrays.equals(elements, (Object[]) value));
        }
    }
}
