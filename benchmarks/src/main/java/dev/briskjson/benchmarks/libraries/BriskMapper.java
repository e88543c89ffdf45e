package dev.briskjson.benchmarks.libraries;

import dev.briskjson.JsonSerializer;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingPolicy;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Brisk JSON under the web preset, as the starter sets it up. */
final class BriskMapper implements Mapper {

    private final JsonSerializer json;

    private BriskMapper(JsonOptions.Builder options, Naming naming) {
        if (naming == Naming.SNAKE_CASE) {
            options.propertyNaming(NamingPolicy.SNAKE_CASE);
        }
        json = JsonSerializer.of(options.build());
    }

    static Mapper generated(Naming naming) {
        return new BriskMapper(JsonOptions.web().toBuilder(), naming);
    }

    static Mapper reflective(Naming naming) {
        return new BriskMapper(JsonOptions.web().toBuilder().codeGeneration(false), naming);
    }

    @Override
    public @Nullable Object read(byte[] bytes, Class<?> type) {
        return json.deserialize(bytes, type);
    }

    @Override
    public byte[] write(Object value) {
        return json.serializeToBytes(value);
    }

    @Override
    public void write(Object value, OutputStream out) {
        json.serialize(value, out);
    }
}
