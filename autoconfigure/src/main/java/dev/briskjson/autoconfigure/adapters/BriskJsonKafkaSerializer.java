package dev.briskjson.autoconfigure.adapters;

import dev.briskjson.error.JsonException;
import java.util.Objects;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/**
 * Writes keys or values as JSON, by their run-time class. It adds no header that names the class, and null stays a tombstone.
 *
 * @param <T> the type of the keys or values
 */
public final class BriskJsonKafkaSerializer<T> implements Serializer<T> {
    private final JsonPayloads json;

    /** Creates the serializer. */
    public BriskJsonKafkaSerializer(JsonPayloads json) {
        this.json = Objects.requireNonNull(json, "json");
    }

    @Override
    public byte @Nullable [] serialize(String topic, @Nullable T value) {
        try {
            return value == null ? null : json.write(value, value.getClass());
        } catch (JsonException e) {
            throw new SerializationException("Could not write JSON for " + topic + ": " + e.getMessage(), e);
        }
    }
}
