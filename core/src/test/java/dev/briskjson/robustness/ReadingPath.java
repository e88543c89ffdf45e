package dev.briskjson.robustness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonToken;
import dev.briskjson.tree.JsonDocument;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Every piece of code that decides whether input is JSON. Each returns the untyped value that it saw. */
enum ReadingPath {
    UNTYPED((json, input) -> json.deserialize(input, Object.class)),
    UNTYPED_FROM_A_STREAM((json, input) -> json.deserialize(new ByteArrayInputStream(input), Object.class)),
    NODE(
            (json, input) -> json.deserialize(JsonNode.parse(input, json.options()), Object.class),
            (json, input) -> JsonNode.parse(input, json.options())),
    DOCUMENT(
            (json, input) ->
                    json.deserialize(JsonDocument.parse(input, json.options()).root(), Object.class),
            (json, input) -> JsonDocument.parse(input, json.options())),
    REFORMATTED((json, input) -> json.deserialize(format(json, input), Object.class), ReadingPath::format),
    TOKENS((json, input) -> whole(json.reader(input), ReadingPath::walk)),
    RAW(
            (json, input) -> json.deserialize(whole(json.reader(input), JsonReader::nextRaw), Object.class),
            (json, input) -> whole(json.reader(input), JsonReader::nextRaw)),
    STREAMED_ELEMENT((json, input) -> json.deserializeArray(trickle(wrap("[0,", input, "]")), Object.class)
            .toList()
            .get(1)),
    MEMBER((json, input) -> json.deserialize(wrap("{\"value\":", input, ",\"after\":7}"), Holder.class)
            .value()),
    MEMBER_BEFORE_A_DISCRIMINATOR((json, input) ->
            ((Holder) json.deserialize(wrap("{\"value\":", input, ",\"$type\":\"Holder\"}"), Held.class)).value()),
    SKIPPED_MEMBER((json, input) -> json.deserialize(input, Object.class), ReadingPath::skip);

    @JsonPolymorphic
    sealed interface Held {}

    record Holder(Object value, int after) implements Held {}

    interface Reading extends BiFunction<JsonSerializer, byte[], Object> {}

    @SuppressWarnings("ImmutableEnumChecker")
    private final Reading reading;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Reading checking;

    ReadingPath(Reading reading) {
        this(reading, reading);
    }

    ReadingPath(Reading reading, Reading checking) {
        this.reading = reading;
        this.checking = checking;
    }

    Object read(JsonSerializer json, byte[] input) {
        check(json, input);
        return reading.apply(json, input);
    }

    /** Runs this path alone, so that no later step can refuse what it let through. */
    void check(JsonSerializer json, byte[] input) {
        Object unused = checking.apply(json, input);
    }

    static byte[] wrap(String before, byte[] middle, String after) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.writeBytes(before.getBytes(UTF_8));
        all.writeBytes(middle);
        all.writeBytes(after.getBytes(UTF_8));
        return all.toByteArray();
    }

    /** Returns a stream that hands out seven bytes at a time. */
    static InputStream trickle(byte[] input) {
        return new ByteArrayInputStream(input) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, Math.min(length, 7));
            }
        };
    }

    private static byte[] format(JsonSerializer json, byte[] input) {
        ByteArrayOutputStream formatted = new ByteArrayOutputStream();
        JsonText.format(new ByteArrayInputStream(input), formatted, json.options());
        return formatted.toByteArray();
    }

    private static Object skip(JsonSerializer json, byte[] input) {
        Holder holder = json.deserialize(wrap("{\"unknown\":", input, ",\"after\":7}"), Holder.class);
        assertThat(holder.after()).isEqualTo(7);
        return holder;
    }

    private static <T> T whole(JsonReader reader, Function<JsonReader, T> reading) {
        T value = reading.apply(reader);
        assertThat(reader.peek()).isEqualTo(JsonToken.END_DOCUMENT);
        return value;
    }

    private static Object walk(JsonReader reader) {
        return switch (reader.peek()) {
            case BEGIN_OBJECT -> {
                Map<String, Object> members = new LinkedHashMap<>();
                reader.beginObject();
                while (reader.hasNext()) {
                    members.put(reader.nextName(), walk(reader));
                }
                reader.endObject();
                yield members;
            }
            case BEGIN_ARRAY -> {
                List<Object> elements = new ArrayList<>();
                reader.beginArray();
                while (reader.hasNext()) {
                    elements.add(walk(reader));
                }
                reader.endArray();
                yield elements;
            }
            case STRING -> reader.nextString();
            case BOOLEAN -> reader.nextBoolean();
            case NULL -> {
                reader.nextNull();
                yield null;
            }
            default -> reader.readValue(Object.class);
        };
    }
}
