package dev.briskjson.autoconfigure.adapters;

import dev.briskjson.JsonSerializer;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the adapters read and write with. The starter provides the bean, which has the application's serializer, preset and
 * meters. This interface is not for users to implement.
 */
public interface JsonPayloads {
    /** Returns the payloads of a serializer that stands alone, with no meters and no Jackson beside it. */
    static JsonPayloads of(JsonSerializer serializer) {
        return new PlainPayloads(Objects.requireNonNull(serializer, "serializer"));
    }

    /** Reads one value. It fails as {@link JsonSerializer} does. */
    @Nullable
    Object read(byte[] json, Type type);

    /** Writes one value of the given declared type. */
    byte[] write(@Nullable Object value, Type type);

    /**
     * Returns the same for the members of one of Jackson's {@code @JsonView}s.
     *
     * @throws IllegalStateException if there is no Jackson to ask
     */
    JsonPayloads inView(Class<?> view);
}
