package dev.briskjson.convert;

import dev.briskjson.options.SchemaFor;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import dev.briskjson.tree.JsonObject;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes one type. A converter is shared between threads, and reads or writes exactly one JSON value in
 * each call. Implement {@link JsonKeyConverter} if the type also serves as a map key.
 *
 * @param <T> the type converted
 */
public interface JsonConverter<T extends @Nullable Object> {
    /** Reads one value. Reject bad input with {@code throw reader.error("...")}, so that the error has a place. */
    @Nullable
    T read(JsonReader reader);

    /** Writes one value. */
    void write(JsonWriter writer, T value);

    /** Returns whether this converter is given nulls. By default null is read and written without it. */
    default boolean handlesNull() {
        return false;
    }

    /**
     * Describes this converter's JSON as a JSON Schema without references, for values other than null. {@code ConverterTester} checks
     * its examples against that.
     *
     * @param purpose {@code WRITING} or {@code READING}; the schema for a model's output is made from the second
     * @return null, which is the default, to allow any value
     */
    default @Nullable JsonObject schema(SchemaFor purpose) {
        return null;
    }
}
