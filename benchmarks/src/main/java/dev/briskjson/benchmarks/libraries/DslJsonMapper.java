package dev.briskjson.benchmarks.libraries;

import com.dslplatform.json.DslJson;
import com.dslplatform.json.JsonReader;
import com.dslplatform.json.JsonWriter;
import com.dslplatform.json.runtime.Settings;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

final class DslJsonMapper implements Mapper {

    private final DslJson<Object> json =
            new DslJson<>(Settings.basicSetup().doublePrecision(JsonReader.DoublePrecision.EXACT));

    @SuppressWarnings("ThreadLocalUsage") // A writer belongs to its instance, of which a JVM has at most two.
    private final ThreadLocal<JsonWriter> writers = ThreadLocal.withInitial(json::newWriter);

    @Override
    public boolean hasFixedNames() {
        return true;
    }

    @Override
    public @Nullable Object read(byte[] bytes, Class<?> type) throws IOException {
        return json.deserialize(type, bytes, bytes.length);
    }

    @Override
    public byte[] write(Object value) throws IOException {
        JsonWriter writer = writers.get();
        writer.reset();
        json.serialize(writer, value);
        return writer.toByteArray();
    }

    @Override
    public void write(Object value, OutputStream out) throws IOException {
        json.serialize(value, out);
    }
}
