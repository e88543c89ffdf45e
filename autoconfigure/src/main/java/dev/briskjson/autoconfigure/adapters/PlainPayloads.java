package dev.briskjson.autoconfigure.adapters;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.payloads.StoredClassNames;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** The payloads of a serializer as it is. */
record PlainPayloads(JsonSerializer serializer) implements JsonPayloads, StoredClassNames.Refusing {
    @Override
    public JsonPayloads refusingClassNames() {
        return new PlainPayloads(StoredClassNames.refusedBy(serializer));
    }

    @Override
    public @Nullable Object read(byte[] json, Type type) {
        return serializer.deserialize(json, type);
    }

    @Override
    public byte[] write(@Nullable Object value, Type type) {
        return serializer.serializeToBytes(value, type);
    }

    @Override
    public JsonPayloads inView(Class<?> view) {
        throw new IllegalStateException("@JsonView needs Jackson; use the starter's JsonPayloads bean");
    }
}
