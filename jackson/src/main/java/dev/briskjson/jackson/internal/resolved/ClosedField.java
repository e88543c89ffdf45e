package dev.briskjson.jackson.internal.resolved;

import java.lang.reflect.Field;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A field of Jackson's without a setter. Each only tells an application's code where it is, so one that is closed stays as it is. */
public final class ClosedField extends ClassValue<Optional<Field>> {
    /** The position in an array. Reaching it by tokens would take a step for each element before it. */
    public static final ClosedField INDEX = new ClosedField("_index");

    public static final ClosedField PARSER = new ClosedField("_parser");

    private final String name;

    private ClosedField(String name) {
        this.name = name;
    }

    @Override
    protected Optional<Field> computeValue(Class<?> type) {
        for (Field field : type.getDeclaredFields()) {
            if (field.getName().equals(name)) {
                return Optional.of(field).filter(Field::trySetAccessible);
            }
        }
        return type.getSuperclass() == null ? Optional.empty() : get(type.getSuperclass());
    }

    public void set(Object target, @Nullable Object value) {
        Field field = get(target.getClass()).orElse(null);
        try {
            if (field != null) {
                field.set(target, value);
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("the field was made accessible", e);
        }
    }
}
