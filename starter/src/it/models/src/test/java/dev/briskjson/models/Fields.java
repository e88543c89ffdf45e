package dev.briskjson.models;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/** Shows the state of an object that has no {@code toString}. */
final class Fields {
    private Fields() {}

    static String show(Object value) {
        return show(value, 4);
    }

    private static String show(Object value, int depth) {
        if (value instanceof Object[] array) {
            return show(Arrays.asList(array), depth);
        } else if (value instanceof Collection<?> elements) {
            return elements.stream().map(each -> show(each, depth)).toList().toString();
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(each -> each.getKey() + "=" + show(each.getValue(), depth))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (value instanceof Optional<?> optional) {
            return "Optional" + show(optional.stream().toList(), depth);
        } else if (value == null || value instanceof Enum<?> || Classes.isJdks(value.getClass())) {
            return ObjectUtils.nullSafeToString(value);
        }
        // A back reference makes a cycle.
        return depth == 0
                ? "…"
                : Classes.fields(value.getClass()).stream()
                        .map(field -> field.getName() + "=" + show(ReflectionUtils.getField(field, value), depth - 1))
                        .collect(Collectors.joining(", ", value.getClass().getSimpleName() + "(", ")"));
    }
}
