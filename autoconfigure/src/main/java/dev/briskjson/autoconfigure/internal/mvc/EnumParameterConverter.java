package dev.briskjson.autoconfigure.internal.mvc;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.JsonOptions;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.GenericConverter;

/** Reads an enum in a query parameter, path variable or header by its declared name, or as a body spells it. */
public final class EnumParameterConverter implements GenericConverter {
    private static final Pattern INTEGER = Pattern.compile("-?\\d+");

    private final JsonSerializer json;

    /** Creates the converter. A number stands for a constant only where that is how the enum is written. */
    public EnumParameterConverter(JsonSerializer json) {
        JsonOptions options =
                json.options().toBuilder().coerceEnumFromNumber(false).build();
        this.json = json.toBuilder().options(options).build();
    }

    @Override
    public Set<ConvertiblePair> getConvertibleTypes() {
        return Set.of(new ConvertiblePair(String.class, Enum.class));
    }

    @Override
    public @Nullable Object convert(@Nullable Object source, TypeDescriptor sourceType, TypeDescriptor targetType) {
        if (!(source instanceof String given) || given.isEmpty()) {
            return null;
        }
        String text = given.trim();
        // A constant with a body has a class of its own.
        Class<?> type = targetType.getType().isEnum()
                ? targetType.getType()
                : targetType.getType().getSuperclass();
        if (type == null || !type.isEnum()) {
            throw new IllegalArgumentException(targetType + " is no particular enum");
        }
        for (Object constant : type.getEnumConstants()) {
            if (((Enum<?>) constant).name().equals(text)) {
                return constant;
            }
        }
        try {
            return read(json.serialize(text), type);
        } catch (IllegalArgumentException asString) {
            if (INTEGER.matcher(text).matches()) {
                return read(text, type);
            }
            throw asString;
        }
    }

    private Object read(String value, Class<?> type) {
        Object constant;
        try {
            constant = json.deserialize(value, type);
        } catch (JsonReadException e) {
            throw new IllegalArgumentException(e.reason(), e);
        }
        if (constant == null) {
            throw new IllegalArgumentException("expected the name of a constant");
        }
        return constant;
    }
}
