package dev.briskjson.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonConvert;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonValue;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import dev.briskjson.tree.JsonElement;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.value.Patch;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;

/** The deepest document that the default limit allows fits an ordinary stack. */
class StackTest {
    private static final int DEPTH = JsonOptions.web().maxDepth();

    @JsonPolymorphic
    sealed interface Part {}

    record Box(Part next) implements Part {}

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.NONE)
    sealed interface Untagged {}

    record Step(Untagged next) implements Untagged {}

    record End(int end) implements Untagged {}

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.BESIDE, content = "next")
    sealed interface Beside {}

    @JsonValue
    record Only(Beside next) implements Beside {}

    record Link(Optional<Patch<Link>> next) {}

    record Wrapper(@JsonFlatten Inner inner) {}

    record Inner(Wrapper next) {}

    record Branch(Map<String, List<Branch>> next) {}

    @JsonConvert(ChainConverter.class)
    record Chain(Chain next) {}

    static final class ChainConverter implements JsonConverter<Chain> {
        @Override
        public Chain read(JsonReader reader) {
            reader.beginArray();
            Chain next = reader.readValue(Chain.class);
            reader.endArray();
            return new Chain(next);
        }

        @Override
        public void write(JsonWriter writer, Chain value) {
            writer.beginArray();
            writer.writeValue(value.next(), Chain.class);
            writer.endArray();
        }
    }

    @Test
    void onADefaultStackBeforeAnythingIsCompiled() throws Exception {
        SeparateJvm.assertPasses(StackTest.class, "-Xss1m", "-Xint");
    }

    /** The first compiler's frames are larger than the interpreter's. */
    @Test
    void onADefaultStackOnceTheFirstCompilerHasBeenAtIt() throws Exception {
        SeparateJvm.assertPasses(StackTest.class, "-Xss1m", "-XX:TieredStopAtLevel=3", "-Xbatch", "-Drounds=5");
    }

    @Test
    void onAVirtualThread() throws Exception {
        VirtualThreads.executor().shutdown(); // Skips the test on a JDK that has none.
        SeparateJvm.assertPasses(StackTest.class, "-XX:TieredStopAtLevel=3", "-Xbatch", "-Drounds=5", "-Dvirtual=true");
    }

    @Test
    void aLimitBeyondTheStackGivesAReadErrorAndLeavesTheSerializerWhole() {
        // An overflow would break for good any class that it finds being initialised.
        readAndWrite(DEPTH / 10);
        AllEngines engines =
                AllEngines.of(JsonOptions.web().toBuilder().maxDepth(1_000_000).build());
        for (JsonSerializer json : engines.each()) {
            for (Class<?> type : List.of(Object.class, Link.class, Wrapper.class, Box.class)) {
                assertThatThrownBy(() -> json.deserialize(nested("{\"next\":", "}", 200_000), type))
                        .isInstanceOf(JsonReadException.class)
                        .hasMessageContaining("too deeply for the stack; lower limits.max-depth");
            }
            assertThat(json.deserialize("[[null]]", Chain.class)).isEqualTo(new Chain(new Chain(null)));
            assertThat(json.deserialize("{\"next\":{}}", Wrapper.class).inner().next())
                    .isNotNull();
        }
    }

    public static void main(String[] arguments) throws Exception {
        ExecutorService threads =
                Boolean.getBoolean("virtual") ? VirtualThreads.executor() : Executors.newSingleThreadExecutor();
        try {
            for (int round = 0; round < Integer.getInteger("rounds", 1); round++) {
                threads.submit(() -> readAndWrite(DEPTH)).get();
            }
        } finally {
            threads.shutdown();
        }
    }

    private static void readAndWrite(int depth) {
        String objects = nested("{\"next\":", "}", depth);
        for (JsonSerializer json : AllEngines.WEB.each()) {
            for (Class<?> type : List.of(
                    Object.class, JsonNode.class, JsonElement.class, Link.class, Wrapper.class, Untagged.class)) {
                assertRoundTrip(json, objects, type);
            }
            assertRoundTrip(json, nested("[", "]", depth), Object.class);
            assertRoundTrip(json, nested("[", "]", depth), Chain.class);
            assertRoundTrip(json, nested("{\"$type\":\"Box\",\"next\":", "}", depth), Part.class);
            assertRoundTrip(json, nested("{\"next\":{\"a\":[", "]}}", depth / 3), Branch.class);
            assertThat(json.deserialize(nested("{\"next\":", ",\"$type\":\"Box\"}", depth), Part.class))
                    .isInstanceOf(Box.class);
            assertThat(json.deserialize(nested("{\"next\":", ",\"$type\":\"Only\"}", depth), Beside.class))
                    .isNull();
            json.reader(objects).skipValue();
        }
    }

    private static String nested(String open, String close, int depth) {
        return open.repeat(depth) + "null" + close.repeat(depth);
    }

    private static void assertRoundTrip(JsonSerializer json, String document, Class<?> type) {
        assertThat(json.serialize(json.deserialize(document, type), type)).isEqualTo(document);
    }
}
