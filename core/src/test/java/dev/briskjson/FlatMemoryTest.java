package dev.briskjson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pipes a gigabyte from the writer to the reader, in a JVM with a heap of 64 MB. */
class FlatMemoryTest {
    private static final int COUNT = 2_200_000;

    record Row(long id, String text) {}

    /** What stands before the rows is itself larger than the heap. */
    record Envelope(Stream<String> before, Stream<Row> rows) {}

    @Test
    void writesAndReadsAGigabyteArrayInASmallHeap(@TempDir Path folder) throws Exception {
        Path log = folder.resolve("output.txt");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Transfer.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }

        assertThat(Files.readString(log, UTF_8).strip()).isEqualTo(COUNT + " rows, 1 GB");
    }

    static final class Transfer {
        public static void main(String[] arguments) throws Exception {
            JsonSerializer json = JsonSerializer.builder().build();
            String text = "lorem ipsum ".repeat(40);
            Pipe pipe = Pipe.open();
            AtomicLong bytes = new AtomicLong();
            Thread writer = new Thread(() -> {
                try (OutputStream sink = Channels.newOutputStream(pipe.sink())) {
                    json.serialize(
                            new Envelope(
                                    Stream.generate(() -> text).limit(COUNT / 10),
                                    LongStream.range(0, COUNT).mapToObj(id -> new Row(id, text))),
                            new FilterOutputStream(sink) {
                                @Override
                                public void write(byte[] piece, int offset, int length) throws IOException {
                                    bytes.addAndGet(length);
                                    sink.write(piece, offset, length);
                                }
                            });
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            writer.setDaemon(true);
            writer.start();
            AtomicLong next = new AtomicLong();
            long rows = json.deserializeArray(Channels.newInputStream(pipe.source()), "/rows", Row.class)
                    .filter(row -> row.equals(new Row(next.getAndIncrement(), text)))
                    .count();
            System.out.println(rows + " rows, " + (bytes.get() >> 30) + " GB");
        }

        private Transfer() {}
    }
}
