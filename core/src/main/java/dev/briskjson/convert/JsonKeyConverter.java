package dev.briskjson.convert;

import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import org.jspecify.annotations.Nullable;

/**
 * A converter whose type can also be the key of a map.
 *
 * @param <T> the type converted
 */
public interface JsonKeyConverter<T extends @Nullable Object> extends JsonConverter<T> {
    /** Reads one key with {@link JsonReader#nextName()}, and rejects a bad one with {@link JsonReader#error(String)}. */
    T readKey(JsonReader reader);

    /** Writes one key with {@link JsonWriter#name(String)}. */
    void writeKey(JsonWriter writer, T key);
}
