package dev.briskjson.behaviour;

import dev.briskjson.value.StringOr;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.IntStream;

/** Spells out a value's classes, order and contents, since many supported types have no {@code equals} that sees them. */
final class Contents {
    private Contents() {}

    static String of(Object value) {
        if (value == null) {
            return "null";
        } else if (value instanceof ReleasedModels.Named named) {
            return "Named " + named.getName();
        } else if (value instanceof Map.Entry<?, ?> entry) {
            return of(entry.getKey()) + "=" + of(entry.getValue());
        }
        return value.getClass().getTypeName() + "(" + inside(value) + ")";
    }

    private static Object inside(Object value) {
        if (value instanceof Map<?, ?> map) {
            return inside(map.entrySet());
        } else if (value instanceof Collection<?> collection) {
            return collection.stream().map(Contents::of).toList();
        } else if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> of(Array.get(value, i)))
                    .toList();
        } else if (value instanceof ByteBuffer buffer) {
            return IntStream.range(buffer.position(), buffer.limit())
                    .mapToObj(buffer::get)
                    .toList();
        } else if (value instanceof Date date) {
            return millisAndNanos(date);
        } else if (value instanceof Calendar calendar) {
            return calendar.toInstant();
        } else if (value instanceof TimeZone zone) {
            return zone.getID();
        } else if (value instanceof StringOr<?> either) {
            return of(either.isString() ? either.string() : either.value());
        }
        Class<?> owner = value.getClass().getEnclosingClass();
        return !(value instanceof Enum<?>) && (owner == ReleasedModels.class || owner == SecondReleaseModels.class)
                ? fields(value)
                : value;
    }

    @SuppressWarnings("JavaUtilDate")
    private static String millisAndNanos(Date date) {
        return date.getTime() + (date instanceof Timestamp timestamp ? " " + timestamp.getNanos() : "");
    }

    private static List<String> fields(Object value) {
        List<String> fields = new ArrayList<>();
        for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                field.setAccessible(true);
                try {
                    fields.add(field.getName() + ": " + of(field.get(value)));
                } catch (IllegalAccessException e) {
                    throw new IllegalStateException(e);
                }
            }
        }
        return fields;
    }
}
