package dev.briskjson.autoconfigure.internal.jackson3;

import dev.briskjson.JsonSerializer;
import dev.briskjson.convert.JsonKeyConverter;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Jackson 3 writes a locale as a language tag, but as {@code en_GB} where it is the key of a map. */
final class LocaleKeys implements JsonKeyConverter<Locale> {

    private final JsonSerializer builtIn = JsonSerializer.of(JsonOptions.web());

    @Override
    public @Nullable Locale read(JsonReader reader) {
        return reader.readValue(Locale.class);
    }

    @Override
    public void write(JsonWriter writer, Locale value) {
        writer.writeValue(value);
    }

    @Override
    public Locale readKey(JsonReader reader) {
        String key = builtIn.serialize(reader.nextName());
        try {
            return Objects.requireNonNullElse(builtIn.deserialize(key, Locale.class), Locale.ROOT);
        } catch (JsonReadException e) {
            throw reader.error(e.reason());
        }
    }

    @Override
    public void writeKey(JsonWriter writer, Locale key) {
        writer.name(key.toString());
    }
}
