package dev.briskjson.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.briskjson.benchmarks.cases.Workload;
import dev.briskjson.tree.JsonDocument;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentSizeTest {
    private static final int COPIES = 40;

    /** The input is minified first, since white space would flatter the ratio. */
    @ParameterizedTest
    @ValueSource(strings = {"twitter.json", "citm_catalog.json"})
    void aDocumentRetainsAtMostThreeTimesItsInput(String name) throws IOException {
        Path file = Workload.dataFolder().resolve("documents").resolve(name);
        assumeTrue(Files.isRegularFile(file), "the public document is absent");
        byte[] input = JsonDocument.parse(Files.readAllBytes(file)).root().toBytes();

        long before = liveBytes();
        List<JsonDocument> documents =
                Stream.generate(() -> JsonDocument.parse(input)).limit(COPIES).toList();
        double ratio = (double) (liveBytes() - before) / COPIES / input.length;

        System.out.printf(
                Locale.ROOT, "%s: a JsonDocument retains %.2f times its %,d bytes%n", name, ratio, input.length);
        assertThat(ratio).isBetween(1.0, 3.0);
        assertThat(documents)
                .allSatisfy(document -> assertThat(document.root().toBytes()).hasSameSizeAs(input));
    }

    private static long liveBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
