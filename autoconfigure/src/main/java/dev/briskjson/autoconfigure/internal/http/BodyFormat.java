package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.jackson.internal.AskedMapper;
import dev.briskjson.options.Escape;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.tree.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.function.SingletonSupplier;

/** Turns bodies into values and back, in the form and charset that their Content-Type declares. */
final class BodyFormat {
    private final JsonSerializer json;
    private final Supplier<JsonSerializer> escaping;
    private final Supplier<BodyFormat> compact;

    BodyFormat(JsonSerializer json) {
        this.json = json.blamingInput();
        escaping = SingletonSupplier.of(() -> derive(options -> options.escape(Escape.ASCII)));
        compact = SingletonSupplier.of(
                () -> json.options().indent() == 0 ? this : new BodyFormat(derive(options -> options.indent(0))));
    }

    /** Returns the format that writes no line breaks. */
    BodyFormat compact() {
        return compact.get();
    }

    @Nullable
    Object read(BodyBytes body, Type type, Charset charset, @Nullable AskedMapper jackson) {
        if (!JsonMediaTypes.isUnicode(charset)) {
            return json.deserialize(new InputStreamReader(body.getBody(), charset.newDecoder()), type);
        }
        try {
            return body.readBy(json, type);
        } catch (JsonReadException e) {
            byte[] standard = jackson == null || !jackson.settings().takesOtherSyntax() || isWellFormed(body.bytes())
                    ? null
                    : jackson.standardised(body.bytes());
            if (standard == null) {
                throw e;
            }
            return json.deserialize(standard, type);
        }
    }

    boolean isWellFormed(byte[] bytes) {
        try {
            json.deserialize(bytes, JsonNode.class);
            return true;
        } catch (JsonReadException e) {
            return false;
        }
    }

    Stream<?> readElements(InputStream input, Type element, @Nullable MediaType mediaType) {
        Charset charset = JsonMediaTypes.charsetOf(mediaType);
        InputStream bytes = JsonMediaTypes.isUnicode(charset) ? input : new Utf8Input(input, charset);
        return JsonMediaTypes.isLines(mediaType)
                ? json.deserializeLines(bytes, element)
                : json.deserializeArray(bytes, element);
    }

    void write(Object value, BodyType body, String prefix, Charset charset, boolean asLines, OutputStream out)
            throws IOException {
        if (value instanceof Stream<?> values && asLines) {
            try (TimelyOutput timely = new TimelyOutput(out)) {
                json.serializeLines(values, Objects.requireNonNullElse(body.element(), Object.class), timely);
            }
        } else if (charset.equals(StandardCharsets.UTF_8)) {
            if (!prefix.isEmpty()) {
                out.write(prefix.getBytes(charset));
            }
            json.serialize(value, body.writing().root(), out);
        } else {
            Writer writer = new OutputStreamWriter(out, charset);
            writer.write(prefix);
            // Escapes carry the characters that a narrow charset would turn into question marks.
            (charset.name().startsWith("UTF-") ? json : escaping.get())
                    .serialize(value, body.writing().root(), writer);
            writer.flush();
        }
    }

    private JsonSerializer derive(UnaryOperator<JsonOptions.Builder> change) {
        return json.toBuilder()
                .options(change.apply(json.options().toBuilder()).build())
                .build();
    }
}
