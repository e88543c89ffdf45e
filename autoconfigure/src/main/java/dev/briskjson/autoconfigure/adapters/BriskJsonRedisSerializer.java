package dev.briskjson.autoconfigure.adapters;

import dev.briskjson.TypeRef;
import dev.briskjson.autoconfigure.internal.payloads.StoredClassNames;
import dev.briskjson.error.JsonException;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.data.redis.serializer.RedisSerializer;
import org.springframework.data.redis.serializer.SerializationException;

/**
 * Stores values of one type as JSON, for a {@code RedisTemplate} or a cache. What is stored never names a class.
 *
 * @param <T> the type of the values
 */
public final class BriskJsonRedisSerializer<T> implements RedisSerializer<T> {
    private final JsonPayloads json;
    private final JsonPayloads guarded;
    private final Type type;

    /** Creates the serializer for a class. */
    public BriskJsonRedisSerializer(JsonPayloads json, Class<T> type) {
        this(json, (Type) Objects.requireNonNull(type, "type"));
    }

    /** Creates the serializer for a generic type. */
    public BriskJsonRedisSerializer(JsonPayloads json, TypeRef<T> type) {
        this(json, type.type());
    }

    private BriskJsonRedisSerializer(JsonPayloads json, Type type) {
        this.json = Objects.requireNonNull(json, "json");
        this.type = type;
        guarded = json instanceof StoredClassNames.Refusing refusing ? refusing.refusingClassNames() : json;
    }

    @Override
    public byte[] serialize(@Nullable T value) {
        try {
            return value == null ? new byte[0] : json.write(value, type);
        } catch (JsonException | IllegalArgumentException e) {
            throw new SerializationException("Could not write JSON: " + e.getMessage(), e);
        }
    }

    @Override
    @SuppressWarnings("unchecked")
    public @Nullable T deserialize(byte @Nullable [] bytes) {
        try {
            return bytes == null || bytes.length == 0
                    ? null
                    : (T) (StoredClassNames.mayBeIn(bytes) ? guarded : json).read(bytes, type);
        } catch (JsonException e) {
            throw new SerializationException("Could not read JSON: " + e.getMessage(), e);
        }
    }

    @Override
    public Class<?> getTargetType() {
        return ResolvableType.forType(type).toClass();
    }
}
