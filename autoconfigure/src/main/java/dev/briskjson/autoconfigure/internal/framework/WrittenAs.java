package dev.briskjson.autoconfigure.internal.framework;

import dev.briskjson.convert.ConverterContext;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Writes a framework's class as something else, and leaves reading to the rest of the chain. */
record WrittenAs(ConverterContext context, BiConsumer<JsonWriter, Object> writing) implements JsonConverter<Object> {
    @Override
    public @Nullable Object read(JsonReader reader) {
        return context.next().read(reader);
    }

    @Override
    public void write(JsonWriter writer, Object value) {
        writing.accept(writer, value);
    }
}
