package dev.briskjson.autoconfigure.internal.fallback;

import dev.briskjson.JsonSerializer;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonKeyConverter;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import java.io.StringReader;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** Leaves a type to Jackson as a map key too. Jackson converts a key only in a map, so each gets one of its own. */
final class JacksonKeys implements JsonKeyConverter<Object> {

    private final JsonSerializer names = JsonSerializer.of(JsonOptions.general());
    private final JsonConverter<Object> values;
    private final FallbackMapper jackson;
    private final Type map;
    private final Runnable tally;

    JacksonKeys(JsonConverter<Object> values, FallbackMapper jackson, Class<?> key, Runnable tally) {
        this.values = values;
        this.jackson = jackson;
        this.map = ResolvableType.forClassWithGenerics(Map.class, key, Boolean.class)
                .getType();
        this.tally = tally;
    }

    @Override
    public @Nullable Object read(JsonReader reader) {
        return values.read(reader);
    }

    @Override
    public void write(JsonWriter writer, Object value) {
        values.write(writer, value);
    }

    @Override
    public Object readKey(JsonReader reader) {
        tally.run();
        String entry = names.serialize(Map.of(reader.nextName(), true));
        try {
            return onlyKey(jackson.read(new StringReader(entry), map, null));
        } catch (JsonReadException e) {
            throw reader.error(e.reason(), e);
        }
    }

    @Override
    public void writeKey(JsonWriter writer, Object key) {
        tally.run();
        String entry = jackson.write(Map.of(key, true), map, null);
        writer.name((String) onlyKey(names.deserialize(entry, Object.class)));
    }

    private static Object onlyKey(@Nullable Object map) {
        return ((Map<?, ?>) Objects.requireNonNull(map)).keySet().iterator().next();
    }
}
