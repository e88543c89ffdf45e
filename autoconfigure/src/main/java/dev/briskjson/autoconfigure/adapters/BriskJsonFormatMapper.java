package dev.briskjson.autoconfigure.adapters;

import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.hibernate.type.format.AbstractJsonFormatMapper;
import org.jspecify.annotations.Nullable;

/** Converts Hibernate's JSON columns. Set it as the property {@code hibernate.type.json_format_mapper}. */
public final class BriskJsonFormatMapper extends AbstractJsonFormatMapper {
    private final JsonPayloads json;

    /** Creates the mapper. */
    public BriskJsonFormatMapper(JsonPayloads json) {
        this.json = Objects.requireNonNull(json, "json");
    }

    @Override
    @SuppressWarnings("unchecked")
    protected <T> @Nullable T fromString(CharSequence text, Type type) {
        return (T) json.read(text.toString().getBytes(StandardCharsets.UTF_8), type);
    }

    @Override
    protected <T> String toString(T value, Type type) {
        return new String(json.write(value, type), StandardCharsets.UTF_8);
    }
}
