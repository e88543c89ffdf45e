package dev.briskjson.benchmarks.libraries;

import com.dslplatform.json.JavaTimeConverter;
import com.dslplatform.json.JsonConverter;
import com.dslplatform.json.JsonReader;
import com.dslplatform.json.JsonWriter;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;

/** DSL-JSON has no converter for Instant. This one borrows its fast routines for OffsetDateTime. */
@JsonConverter(target = Instant.class)
public final class DslJsonInstantConverter {

    private DslJsonInstantConverter() {}

    public static Instant read(JsonReader<?> reader) throws IOException {
        return JavaTimeConverter.deserializeDateTime(reader).toInstant();
    }

    public static void write(JsonWriter writer, Instant value) {
        JavaTimeConverter.serialize(value.atOffset(ZoneOffset.UTC), writer);
    }
}
