package dev.briskjson.benchmarks.reference;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a tree into objects, slowly and with no coercion. A member that the model lacks is an error. */
enum Binder {
    /** For the documents, where optional members may be left out. */
    SOURCE,
    /** For what a library wrote, where nulls must be written too. */
    OUTPUT;

    private static final Map<Class<?>, Function<String, Object>> NUMBERS = Map.of(
            int.class, Integer::valueOf,
            Integer.class, Integer::valueOf,
            long.class, Long::valueOf,
            Long.class, Long::valueOf,
            double.class, Double::valueOf,
            BigDecimal.class, BigDecimal::new);

    private static final Map<Class<?>, Function<String, Object>> STRINGS = Map.of(
            String.class, text -> text,
            UUID.class, UUID::fromString,
            LocalDate.class, LocalDate::parse,
            Instant.class, Instant::parse);

    @Nullable
    Object bind(JsonElement json, Shape shape, String path) {
        Class<?> raw = shape.raw();
        Object value = null;
        if (json.isJsonNull() && !raw.isPrimitive()) {
            return null;
        } else if (json instanceof JsonPrimitive scalar) {
            value = scalar(scalar, raw);
        } else if (json instanceof JsonArray array && (raw.isArray() || raw == List.class)) {
            value = sequence(array, shape, path);
        } else if (json instanceof JsonObject object && raw == Map.class) {
            value = map(object, shape, path);
        } else if (json instanceof JsonObject object && shape.hasMembers()) {
            value = construct(shape, memberValues(object, shape, path));
        }
        if (value == null) {
            throw WrongAnswerException.at(path, "a valid " + raw.getSimpleName(), json);
        }
        return value;
    }

    /** Returns null where the scalar does not fit the type. */
    private static @Nullable Object scalar(JsonPrimitive json, Class<?> type) {
        if (json.isBoolean()) {
            return (type == boolean.class || type == Boolean.class) ? json.getAsBoolean() : null;
        }
        String text = json.getAsString();
        if (type.isEnum() && json.isString()) {
            return Arrays.stream(type.getEnumConstants())
                    .filter(constant -> constant.toString().equals(text))
                    .findAny()
                    .orElse(null);
        }
        Function<String, Object> parser = (json.isNumber() ? NUMBERS : STRINGS).get(type);
        try {
            return parser == null ? null : parser.apply(text);
        } catch (IllegalArgumentException | DateTimeException e) {
            return null;
        }
    }

    private Object sequence(JsonArray json, Shape shape, String path) {
        List<@Nullable Object> elements = new ArrayList<>();
        for (JsonElement element : json) {
            elements.add(bind(element, shape.content(), path + "[" + elements.size() + "]"));
        }
        if (!shape.raw().isArray()) {
            return elements;
        }
        Object array = Array.newInstance(shape.content().raw(), elements.size());
        for (int i = 0; i < elements.size(); i++) {
            Array.set(array, i, elements.get(i));
        }
        return array;
    }

    private Object map(JsonObject json, Shape shape, String path) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        json.asMap().forEach((key, value) -> map.put(key, bind(value, shape.content(), path + "." + key)));
        return map;
    }

    private Map<String, @Nullable Object> memberValues(JsonObject json, Shape shape, String path) {
        Map<String, @Nullable Object> values = new HashMap<>();
        for (String name : shape.members().keySet()) {
            if (this == OUTPUT && !json.has(name)) {
                throw new WrongAnswerException(path + "." + name + " is missing");
            }
            values.put(
                    name,
                    bind(json.has(name) ? json.get(name) : JsonNull.INSTANCE, shape.member(name), path + "." + name));
        }
        for (String name : json.keySet()) {
            if (!values.containsKey(name)) {
                throw new WrongAnswerException(path + "." + name + " is not a member");
            }
        }
        return values;
    }

    private static Constructor<?> constructor(Shape shape, Class<?>... parameters) throws NoSuchMethodException {
        Constructor<?> constructor = shape.raw().getDeclaredConstructor(parameters);
        constructor.setAccessible(true);
        return constructor;
    }

    private static Object construct(Shape shape, Map<String, @Nullable Object> values) {
        try {
            if (shape.raw().isRecord()) {
                List<RecordComponent> components = List.of(shape.raw().getRecordComponents());
                Constructor<?> canonical = constructor(
                        shape, components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
                return canonical.newInstance(components.stream()
                        .map(component -> values.get(component.getName()))
                        .toArray());
            }
            Class<?>[] types =
                    shape.members().values().stream().map(Field::getType).toArray(Class<?>[]::new);
            for (Constructor<?> ofAll : shape.raw().getConstructors()) {
                if (Arrays.equals(ofAll.getParameterTypes(), types)) {
                    return ofAll.newInstance(
                            shape.members().keySet().stream().map(values::get).toArray());
                }
            }
            Object bean = constructor(shape).newInstance();
            for (Field field : shape.members().values()) {
                field.set(bean, values.get(field.getName()));
            }
            return bean;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot construct " + shape.raw(), e);
        }
    }
}
