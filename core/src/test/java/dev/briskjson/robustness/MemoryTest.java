package dev.briskjson.robustness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.tree.JsonDocument;
import dev.briskjson.tree.JsonElement;
import dev.briskjson.tree.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What input can make the serializer allocate, and what it keeps afterwards. */
class MemoryTest {
    private static final int MEGABYTE = 1 << 20;

    @SuppressWarnings("ArrayRecordComponent")
    record Row(List<Integer> numbers, int[] more) {}

    @Test
    void endlessInputIsRefusedInASmallHeap() throws Exception {
        SeparateJvm.assertPasses(PastTheLimits.class, "-Xmx24m", "-XX:+UseSerialGC");
    }

    @Test
    void aHugeBodyLeavesNoMoreThanThePoolBehind() throws Exception {
        SeparateJvm.assertPasses(AfterAHugeBody.class, "-Xmx512m", "-XX:+UseSerialGC");
    }

    @Test
    void aCountHintDoesNotDecideWhatIsAllocated() {
        JsonSerializer json =
                JsonSerializer.of(JsonOptions.web().toBuilder().countHints(true).build());
        String row = "{\"$numbers\":9999999,\"numbers\":[1,2,3],\"$more\":2147483647,\"more\":[1,2,3]}";
        byte[] rows = ("[" + row + ("," + row).repeat(1000) + "]").getBytes(UTF_8);
        assertThat(allocatedBy(() -> json.deserialize(rows, Row[].class))).isLessThan(20L * rows.length);
    }

    @Test
    void tenTimesTheInputAllocatesAboutTenTimesAsMuch() {
        JsonSerializer json = AllEngines.WEB.generated();
        for (String sample : Everything.SAMPLES) {
            for (Class<?> type : List.of(Everything[].class, Object.class, JsonNode.class, JsonElement.class)) {
                byte[] small = ("[" + sample + ("," + sample).repeat(49) + "]").getBytes(UTF_8);
                byte[] large = ("[" + sample + ("," + sample).repeat(499) + "]").getBytes(UTF_8);
                long once = allocatedBy(() -> json.deserialize(small, type));
                // Arrays that double may be anywhere in their growth.
                assertThat(allocatedBy(() -> json.deserialize(large, type)))
                        .as(sample)
                        .isLessThan(25 * once);
            }
        }
    }

    @Test
    void unknownMembersAllocateNothing() {
        byte[] document = ("{" + "\"unknown\":[{\"a\":\"é\"},1.5],".repeat(100_000) + "\"more\":[]}").getBytes(UTF_8);
        assertThat(allocatedBy(() -> AllEngines.GENERAL.generated().deserialize(document, Row.class)))
                .isLessThan(100_000);
    }

    /** The first run is not counted, since it builds the converters. */
    private static long allocatedBy(Runnable work) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        work.run();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    static final class PastTheLimits {
        private static final JsonOptions OPTIONS =
                JsonOptions.web().toBuilder().maxDocumentSize(MEGABYTE).build();
        private static final JsonSerializer JSON = JsonSerializer.of(OPTIONS);

        private PastTheLimits() {}

        public static void main(String[] arguments) {
            List<Consumer<InputStream>> doors = List.of(
                    input -> JSON.deserialize(input, Object.class),
                    input -> JSON.deserialize(new InputStreamReader(input, UTF_8), Object.class),
                    input -> JSON.reader(input).skipValue(),
                    input -> JsonNode.parse(input, OPTIONS),
                    input -> JsonDocument.parse(input, OPTIONS),
                    input -> JSON.deserializeArray(input, Object.class).forEach(element -> {}),
                    input -> JSON.deserializeLines(input, Object.class).forEach(element -> {}));
            for (Consumer<InputStream> door : doors) {
                for (Endless input : List.of(
                        new Endless("[\"", "x"),
                        new Endless("[[", "0,"),
                        new Endless("[{", " "),
                        new Endless("[", "["),
                        new Endless("[", "1"))) {
                    assertThatThrownBy(() -> door.accept(input))
                            .isInstanceOf(JsonReadException.class)
                            .hasMessageContaining("(limits.max-");
                    assertThat(input.position).isLessThan(MEGABYTE + 100_000);
                }
            }
            for (ReadingPath path : ReadingPath.values()) {
                assertRefused(path, "[".repeat(400_000) + "]".repeat(400_000), "limits.max-depth");
                assertRefused(path, "{\"a\":".repeat(100_000) + "1" + "}".repeat(100_000), "limits.max-depth");
                assertRefused(path, "1".repeat(900_000), "limits.max-number-length");
                assertRefused(path, "[0." + "1".repeat(999) + "]", "limits.max-number-length");
            }
        }

        private static void assertRefused(ReadingPath path, String document, String property) {
            assertThatThrownBy(() -> path.check(JSON, document.getBytes(UTF_8)), "%s", path)
                    .isInstanceOf(JsonReadException.class)
                    .hasMessageContaining(property);
        }
    }

    static final class AfterAHugeBody {
        private AfterAHugeBody() {}

        public static void main(String[] arguments) {
            JsonSerializer json = JsonSerializer.of(JsonOptions.web());
            roundTrip(json, 1);
            long before = liveBytes();
            roundTrip(json, 50 * MEGABYTE);
            assertThat(liveBytes() - before).isLessThan(5L * MEGABYTE);
            // The serializer is still in use, so whatever it holds was counted.
            roundTrip(json, 1);
        }

        private static void roundTrip(JsonSerializer json, int size) {
            byte[] body = json.serializeToBytes("x".repeat(size));
            assertThat(json.deserialize(new ByteArrayInputStream(body), String.class)
                            .length())
                    .isEqualTo(size);
        }

        private static long liveBytes() {
            // The serial collector compacts fully only every fourth time.
            for (int i = 0; i < 4; i++) {
                System.gc();
            }
            return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        }
    }

    @SuppressWarnings("InputStreamSlowMultibyteRead")
    private static final class Endless extends InputStream {
        private final String start;
        private final String repeated;
        private int position;

        Endless(String start, String repeated) {
            this.start = start;
            this.repeated = repeated;
        }

        @Override
        public int read() {
            int at = position++;
            return at < start.length() ? start.charAt(at) : repeated.charAt(at % repeated.length());
        }
    }
}
