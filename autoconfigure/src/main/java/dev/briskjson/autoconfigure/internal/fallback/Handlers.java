package dev.briskjson.autoconfigure.internal.fallback;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Compares the serializers, deserializers and the like that two mappers' modules offer for one type. */
public final class Handlers {

    private Handlers() {}

    /** Returns whether any of {@code actual} is not among {@code stock}. Null stands for a module with nothing to offer. */
    public static boolean differ(List<@Nullable Object> actual, List<@Nullable Object> stock) {
        return actual.stream()
                .anyMatch(handler -> handler != null
                        && stock.stream().noneMatch(usual -> usual != null && areAlike(handler, usual)));
    }

    /** Applications register Jackson's own date serializers again, with another formatter. */
    private static boolean areAlike(Object one, Object other) {
        return one.getClass() == other.getClass() && formatters(one).equals(formatters(other));
    }

    private static List<String> formatters(Object handler) {
        List<String> formatters = new ArrayList<>();
        ReflectionUtils.doWithFields(
                handler.getClass(),
                field -> {
                    ReflectionUtils.makeAccessible(field);
                    formatters.add(String.valueOf(field.get(handler)));
                },
                field -> field.getType() == DateTimeFormatter.class);
        return formatters;
    }
}
