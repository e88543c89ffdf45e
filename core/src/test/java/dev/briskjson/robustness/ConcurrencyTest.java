package dev.briskjson.robustness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.behaviour.HotAfter;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.error.JsonException;
import dev.briskjson.internal.text.BufferPool;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import dev.briskjson.tree.JsonDocument;
import dev.briskjson.tree.JsonElement;
import dev.briskjson.tree.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One serializer under many threads, and the pooled buffers that they share. */
class ConcurrencyTest {
    private static final int THREADS = 8;
    private static final JsonSerializer JSON = AllEngines.WEB.generated();

    record Team(String name, List<Person> people) {}

    record Person(int id, Team team, Map<String, Person> friends) {}

    record Letter(int id, String text) {}

    record Envelope(String before, Letter letter, String after) {}

    @SuppressWarnings("ArrayRecordComponent")
    record Kept(
            String text,
            byte[] bytes,
            ByteBuffer buffer,
            long[] numbers,
            JsonElement element,
            JsonNode node,
            Object any) {}

    @Test
    void threadsMeetARecursiveTypeForTheFirstTime() throws Exception {
        Team team =
                new Team("a", List.of(new Person(1, new Team("b", List.of()), Map.of("c", new Person(2, null, null)))));
        List<Object> values = List.of(team, team.people().get(0));
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        for (int round = 0; round < 20; round++) {
            JsonSerializer fresh = JsonSerializer.of(
                    JsonOptions.web().toBuilder().codeGeneration(round % 2 == 0).build());
            CountDownLatch ready = new CountDownLatch(THREADS);
            runAll(threads, THREADS, index -> () -> {
                Object value = values.get(index % 2);
                ready.countDown();
                ready.await();
                return assertThat(fresh.deserialize(fresh.serialize(value), value.getClass()))
                        .isEqualTo(value);
            });
        }
        threads.shutdown();
    }

    @Test
    void threadsRaceThroughTheSwitchToGeneratedCode() throws Exception {
        List<String> inputs = new ArrayList<>(Everything.SAMPLES);
        Everything.SAMPLES.forEach(sample -> inputs.add(sample.substring(0, sample.length() * 2 / 3)));
        List<String> expected = inputs.stream()
                .map(input -> echo(AllEngines.WEB.reflective(), input))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        for (int hotAfter : new int[] {HotAfter.FIRST_USE, 1, 20, 200}) {
            JsonSerializer fresh = HotAfter.build(hotAfter, JsonSerializer.builder());
            runAll(
                    threads,
                    3000,
                    index -> () -> assertThat(echo(fresh, inputs.get(index % inputs.size())))
                            .isEqualTo(expected.get(index % inputs.size())));
        }
        threads.shutdown();
    }

    private static String echo(JsonSerializer json, String input) {
        try {
            return json.serialize(json.deserialize(input, Everything.class));
        } catch (JsonException e) {
            return e.getMessage();
        }
    }

    @Test
    void noThreadSeesTheBytesOfAnother() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        runAll(threads, 2000, index -> () -> exchange(index, index * 7919 % (index % 8 == 0 ? 100_000 : 200)));
        threads.shutdown();
    }

    @Test
    void aHundredThousandVirtualThreadsShareThePool() throws Exception {
        ExecutorService threads = VirtualThreads.executor();
        runAll(threads, 100_000, index -> () -> exchange(index, index % 200));
        threads.shutdown();
    }

    @Test
    void aConverterMayReenterTheSerializer() {
        AtomicReference<JsonSerializer> json = new AtomicReference<>();
        json.set(JSON.toBuilder()
                .converter(Letter.class, new JsonConverter<Letter>() {
                    @Override
                    public Letter read(JsonReader reader) {
                        InputStream inner =
                                new ByteArrayInputStream(reader.nextString().getBytes(UTF_8));
                        return new Letter(1, json.get().deserialize(inner, String.class));
                    }

                    @Override
                    public void write(JsonWriter writer, Letter value) {
                        writer.value(json.get().serialize(value.text()));
                    }
                })
                .build());
        for (int size : new int[] {10, 20_000, 70_000}) {
            Envelope envelope = new Envelope("b".repeat(size), new Letter(1, "l".repeat(size)), "a".repeat(size));
            InputStream written = new ByteArrayInputStream(json.get().serializeToBytes(envelope));
            assertThat(json.get().deserialize(written, Envelope.class)).isEqualTo(envelope);
        }
    }

    @Test
    void nothingThatWasReadOrWrittenPointsIntoABuffer() {
        String document =
                "{\"text\":\"é\",\"bytes\":\"AQID\",\"buffer\":\"BAUG\",\"numbers\":[1,2],\"element\":{\"a\":[\"b\"]},\"node\":[1.50,\"c\"],\"any\":{\"d\":\"e\"}}";
        byte[] input = document.getBytes(UTF_8);
        List<Object> results = new ArrayList<>(List.of(
                JSON.deserialize(input, Kept.class),
                JSON.deserialize(new ByteArrayInputStream(input), Kept.class),
                JSON.deserialize(new ByteArrayInputStream(input), JsonElement.class),
                JsonDocument.parse(new ByteArrayInputStream(input)).root(),
                JsonNode.parse(new ByteArrayInputStream(input))));
        JSON.deserializeLines(
                        new ByteArrayInputStream((document + "\n").repeat(600).getBytes(UTF_8)), Kept.class)
                .forEach(results::add);
        byte[] written = JSON.serializeToBytes(results.get(0));

        Arrays.fill(input, (byte) '7');
        List<byte[]> buffers = emptyThePool();
        buffers.forEach(buffer -> Arrays.fill(buffer, (byte) '7'));
        buffers.forEach(BufferPool::give);

        assertThat(new String(written, UTF_8)).isEqualTo(document);
        assertThat(results)
                .allSatisfy(result -> assertThat(JSON.serialize(result)).isEqualTo(document));
    }

    @Test
    void noFailureGivesABufferBackTwice() {
        JsonSerializer indenting =
                JsonSerializer.of(JsonOptions.web().toBuilder().indent(2).build());
        List<Object> unwritable = List.of("x".repeat(100_000), Collections.singletonMap(null, 1));
        for (JsonSerializer json : List.of(JSON, indenting)) {
            for (Runnable failing : List.<Runnable>of(
                    () -> json.serialize(unwritable),
                    () -> json.serialize(unwritable, OutputStream.nullOutputStream()),
                    () -> json.serializeLines(unwritable.stream(), OutputStream.nullOutputStream()),
                    () -> json.deserialize(
                            new ByteArrayInputStream(" ".repeat(100_000).getBytes(UTF_8)), Object.class),
                    () -> {
                        JsonWriter writer = json.writer(OutputStream.nullOutputStream());
                        writer.value("x");
                        writer.close();
                        writer.close();
                        json.serialize(unwritable);
                    })) {
                emptyThePool();
                assertThatThrownBy(failing::run).isInstanceOf(JsonException.class);
                List<byte[]> buffers = emptyThePool();
                assertThat(new HashSet<Object>(buffers).size()).isEqualTo(buffers.size());
            }
        }
    }

    private static List<byte[]> emptyThePool() {
        return Stream.generate(BufferPool::take).limit(130).toList();
    }

    /** Gives way to other threads while it holds a buffer, both when it writes and when it reads. */
    private static Letter exchange(int id, int length) {
        Letter letter = new Letter(id, String.valueOf((char) ('a' + id % 26)).repeat(length));
        ByteArrayOutputStream output = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int count) {
                LockSupport.parkNanos(1);
                super.write(bytes, offset, count);
            }
        };
        JSON.serialize(letter, output);
        assertThat(output.toString(UTF_8)).isEqualTo("{\"id\":" + id + ",\"text\":\"" + letter.text() + "\"}");
        Letter read = JSON.deserialize(
                new ByteArrayInputStream(output.toByteArray()) {
                    @Override
                    public int readNBytes(byte[] bytes, int offset, int count) {
                        int filled = super.readNBytes(bytes, offset, count);
                        LockSupport.parkNanos(1);
                        return filled;
                    }
                },
                Letter.class);
        assertThat(read).isEqualTo(letter);
        return read;
    }

    private static void runAll(ExecutorService threads, int count, IntFunction<Callable<Object>> tasks)
            throws Exception {
        for (Future<Object> result :
                threads.invokeAll(IntStream.range(0, count).mapToObj(tasks).toList())) {
            result.get();
        }
    }
}
