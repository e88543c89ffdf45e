package dev.briskjson.autoconfigure.adapters;

import dev.briskjson.error.JsonException;
import java.lang.reflect.Type;
import java.util.Objects;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;

/**
 * Reads keys or values as one type, whatever class their headers name. A tombstone is null.
 *
 * @param <T> the type of the keys or values
 */
public final class BriskJsonKafkaDeserializer<T> implements Deserializer<T> {
    private final JsonPayloads json;
    private final Type type;

    /** Creates the deserializer for a class, or for the {@code type()} of a {@code TypeRef}. */
    public BriskJsonKafkaDeserializer(JsonPayloads json, Type type) {
        this.json = Objects.requireNonNull(json, "json");
        this.type = Objects.requireNonNull(type, "type");
    }

    @Override
    @SuppressWarnings("unchecked")
    public @Nullable T deserialize(String topic, byte @Nullable [] bytes) {
        try {
            return bytes == null ? null : (T) json.read(bytes, type);
        } catch (JsonException e) {
            throw new SerializationException("Could not read JSON from " + topic + ": " + e.getMessage(), e);
        }
    }
}
