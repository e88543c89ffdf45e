package dev.briskjson.autoconfigure.internal.fallback;

import dev.briskjson.JsonSerializer;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Finds out whether the application registered a converter for a type, by seeing whether the chain gets past it. */
final class RegisteredConverters {
    private final Set<Class<?>> unclaimed = ConcurrentHashMap.newKeySet();
    private final JsonSerializer probe;

    RegisteredConverters(JsonSerializer configured) {
        probe = configured.toBuilder()
                .converterFactory((type, context) -> {
                    unclaimed.add(context.rawType());
                    return new EndOfChain();
                })
                .build();
    }

    boolean claim(Class<?> type) {
        probe.converter(type);
        return !unclaimed.contains(type);
    }

    private static final class EndOfChain implements JsonConverter<Object> {
        @Override
        public Object read(JsonReader reader) {
            throw new IllegalStateException("the probe reads nothing");
        }

        @Override
        public void write(JsonWriter writer, Object value) {
            throw new IllegalStateException("the probe writes nothing");
        }
    }
}
