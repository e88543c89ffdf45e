package dev.briskjson.robustness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.briskjson.JsonSerializer;
import dev.briskjson.behaviour.HotAfter;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.JsonOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Runs each call on every engine and across the switch between two, and fails where they differ, errors included. The
 * compile-time engine joins where the processor has compiled these tests.
 */
final class AllEngines {
    static final boolean PROCESSED = AllEngines.class.getResource("/META-INF/briskjson/generated-classes") != null;

    private static final int CALLS_PER_SWITCH = 400;

    static final AllEngines WEB = of(JsonOptions.web());
    static final AllEngines GENERAL = of(JsonOptions.general());
    static final AllEngines STRICT = of(JsonOptions.strict());

    private final JsonOptions options;
    private final JsonSerializer generated;
    private final JsonSerializer reflective;
    private final List<JsonSerializer> lasting = new ArrayList<>();

    /** Made anew now and then, so that its classes keep turning hot. */
    private JsonSerializer switching;

    private int calls;

    private AllEngines(JsonOptions options) {
        this.options = options;
        generated = atRunTime(HotAfter.FIRST_USE, options);
        reflective = atRunTime(
                HotAfter.NEVER, options.toBuilder().codeGeneration(false).build());
        lasting.addAll(List.of(generated, atRunTime(HotAfter.NEVER, options), reflective));
        if (PROCESSED) {
            lasting.add(JsonSerializer.of(options));
        }
    }

    static AllEngines of(JsonOptions options) {
        return new AllEngines(options);
    }

    private static JsonSerializer atRunTime(int hotAfter, JsonOptions options) {
        return HotAfter.build(
                hotAfter, JsonSerializer.builder().options(options).useGeneratedClasses(false));
    }

    JsonSerializer generated() {
        return generated;
    }

    JsonSerializer reflective() {
        return reflective;
    }

    List<JsonSerializer> each() {
        return lasting;
    }

    private synchronized List<JsonSerializer> others() {
        if (calls++ % CALLS_PER_SWITCH == 0) {
            switching = atRunTime(5, options);
        }
        return Stream.concat(lasting.stream().skip(1), Stream.of(switching)).toList();
    }

    byte[] write(Object value) {
        byte[] written = generated.serializeToBytes(value);
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        generated.serialize(value, stream);
        others().forEach(json -> requireSame(written, json.serializeToBytes(value)));
        requireSame(written, stream.toByteArray());
        return written;
    }

    /** Reads from an array that ends with the text, and from a stream, whose buffer holds earlier input behind it. */
    <T> T read(byte[] input, Type type) {
        Outcome first = outcome(generated, () -> generated.deserialize(input, type));
        others().forEach(json -> first.requireSame(outcome(json, () -> json.deserialize(input, type)), input));
        first.requireSame(
                outcome(reflective, () -> generated.deserialize(new ByteArrayInputStream(input), type)), input);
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

    private static Outcome outcome(JsonSerializer writer, Supplier<Object> reading) {
        Object value;
        try {
            value = reading.get();
        } catch (JsonReadException e) {
            return new Outcome(
                    null,
                    e,
                    "error: " + e.errors().stream().map(Throwable::getMessage).toList());
        }
        try {
            return new Outcome(value, null, writer.serialize(value));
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
