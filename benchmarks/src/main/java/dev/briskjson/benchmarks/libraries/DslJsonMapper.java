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
    private final JsonWriter writer = json.newWriter();

    DslJsonMapper(Naming naming) {
        if (naming != Naming.CAMEL_CASE) {
            throw new UnsupportedOperationException(
                    "names are fixed at compile time, so other names need other classes");
        }
    }

    @Override
    public @Nullable Object read(byte[] bytes, Class<?> type) throws IOException {
        return json.deserialize(type, bytes, bytes.length);
    }

    @Override
    public byte[] write(Object value) throws IOException {
        writer.reset();
        json.serialize(writer, value);
        return writer.toByteArray();
    }

    @Override
    public void write(Object value, OutputStream out) throws IOException {
        json.serialize(value, out);
    }
}
