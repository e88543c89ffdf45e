package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.JsonSerializer;
import dev.briskjson.options.Escape;
import dev.briskjson.options.JsonOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.springframework.util.function.SingletonSupplier;

/** Writes a body in the charset that its Content-Type declares. */
final class BodyEncoder {
    private final JsonSerializer json;
    private final Supplier<JsonSerializer> escaping;

    BodyEncoder(JsonSerializer json) {
        this.json = json;
        this.escaping = SingletonSupplier.of(() -> derive(json, options -> options.escape(Escape.ASCII)));
    }

    /** Returns an encoder that writes no line breaks. */
    BodyEncoder compact() {
        return json.options().indent() == 0 ? this : new BodyEncoder(derive(json, options -> options.indent(0)));
    }

    void write(Object body, Type type, Charset charset, OutputStream out) throws IOException {
        if (charset.equals(StandardCharsets.UTF_8)) {
            json.serialize(body, type, out);
            return;
        }
        // Escapes carry the characters that a narrow charset would turn into question marks.
        Writer writer = new OutputStreamWriter(out, charset);
        (charset.name().startsWith("UTF-") ? json : escaping.get()).serialize(body, type, writer);
        writer.flush();
    }

    /** NDJSON is always UTF-8. */
    void writeLines(Stream<?> values, Type elementType, OutputStream out) {
        try (TimelyOutput timely = new TimelyOutput(out)) {
            json.serializeLines(values, elementType, timely);
        }
    }

    private static JsonSerializer derive(JsonSerializer json, UnaryOperator<JsonOptions.Builder> change) {
        return json.toBuilder()
                .options(change.apply(json.options().toBuilder()).build())
                .build();
    }
}
