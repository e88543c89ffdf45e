package dev.briskjson.robustness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.JsonOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Runs each call on the generated and the reflective engine, and fails where they differ, errors included. */
record BothEngines(JsonSerializer generated, JsonSerializer reflective) {
    static final BothEngines WEB = of(JsonOptions.web());
    static final BothEngines GENERAL = of(JsonOptions.general());
    static final BothEngines STRICT = of(JsonOptions.strict());

    static BothEngines of(JsonOptions options) {
        return new BothEngines(
                JsonSerializer.of(options.toBuilder().codeGeneration(true).build()),
                JsonSerializer.of(options.toBuilder().codeGeneration(false).build()));
    }

    List<JsonSerializer> each() {
        return List.of(generated, reflective);
    }

    byte[] write(Object value) {
        byte[] written = generated.serializeToBytes(value);
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        generated.serialize(value, stream);
        requireSame(written, reflective.serializeToBytes(value));
        requireSame(written, stream.toByteArray());
        return written;
    }

    /** Reads from an array that ends with the text, and from a stream, whose buffer holds earlier input behind it. */
    <T> T read(byte[] input, Type type) {
        Outcome first = outcome(() -> generated.deserialize(input, type));
        first.requireSame(outcome(() -> reflective.deserialize(input, type)), input);
        first.requireSame(outcome(() -> generated.deserialize(new ByteArrayInputStream(input), type)), input);
        if (first.error != null) {
            throw first.error;
        }
        @SuppressWarnings("unchecked")
        T value = (T) first.value;
        return value;
    }

    <T> T read(String input, Type type) {
        return read(input.getBytes(UTF_8), type);
    }

    private Outcome outcome(Supplier<Object> reading) {
        Object value;
        try {
            value = reading.get();
        } catch (JsonReadException e) {
            return new Outcome(null, e, "error: " + e.getMessage());
        }
        try {
            return new Outcome(value, null, reflective.serialize(value));
        } catch (JsonWriteException e) {
            return new Outcome(value, null, "not written: " + e.getMessage());
        }
    }

    private static void requireSame(byte[] one, byte[] other) {
        if (!Arrays.equals(one, other)) {
            throw new AssertionError(new String(one, UTF_8) + "\nis also written as\n" + new String(other, UTF_8));
        }
    }

    private record Outcome(Object value, JsonReadException error, String text) {
        void requireSame(Outcome other, byte[] input) {
            if (!text.equals(other.text)) {
                throw new AssertionError(
                        new String(input, UTF_8) + "\nis read as\n" + text + "\nand as\n" + other.text);
            }
        }
    }
}
