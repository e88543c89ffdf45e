package dev.briskjson.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.benchmarks.cases.Case;
import dev.briskjson.benchmarks.cases.Row;
import dev.briskjson.benchmarks.cases.Workload;
import dev.briskjson.benchmarks.libraries.Library;
import dev.briskjson.benchmarks.timing.Results;
import dev.briskjson.benchmarks.timing.Sample;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ReportTest {

    @Test
    void briskIsComparedWithTheFastestCorrectPeer() {
        Row read = new Row(Case.READ, Workload.ORDER);
        Row write = new Row(Case.WRITE, Workload.ORDER);
        Results results = new Results();
        results.add(Library.JACKSON, read, new Sample(8000, 0));
        results.add(Library.WAST, read, new Sample(2000, 0));
        results.add(Library.BRISK, read, new Sample(4000, 0));
        results.add(Library.JACKSON, write, new Sample(8000, 0));
        results.add(Library.WAST, write, new Sample(10, 0));
        results.reject(Library.WAST, write, "$.note is missing");
        results.add(Library.BRISK, write, new Sample(1000, 0));

        Report report =
                new Report(List.of(Library.JACKSON, Library.WAST, Library.BRISK), List.of(read, write), results);

        assertThat(report.speed()).isEqualTo("""
                Times as fast as Jackson:

                |                | Jackson, µs | wast | Brisk | Brisk / fastest peer | Fastest peer |
                | -------------- | ----------: | ---: | ----: | -------------------: | -----------: |
                | read order     |        8.00 | 4.00 |  2.00 |                 0.50 |         wast |
                | write order    |        8.00 |    – |  8.00 |                 8.00 |      Jackson |
                | geometric mean |             |    – |  4.00 |                 2.00 |              |
                """);
        assertThat(report.notes()).containsExactly("- wast: `$.note is missing` (write order)");
    }

    @Test
    void theCommandMeasuresWhatItCanAndSkipsAbsentDocuments(@TempDir Path empty) {
        StringWriter out = new StringWriter();
        Properties original = (Properties) System.getProperties().clone();
        System.setProperty(Workload.DATA_PROPERTY, empty.toString());
        try {
            int status = new CommandLine(new Benchmarks())
                    .setOut(new PrintWriter(out))
                    .execute(
                            "-l=jackson,brisk",
                            "-w=order,citm",
                            "-c=read",
                            "--isolated",
                            "--warmup=0.04",
                            "-t=0.08",
                            "-a");
            assertThat(status).isZero();
        } finally {
            System.setProperties(original);
        }

        assertThat(out.toString())
                .containsPattern("read order +\\| +[\\d.,]+ \\| +[\\d.]+ \\| +[\\d.]+ ± *\\d+% \\| +Jackson")
                .containsPattern("read citm +\\| +skipped")
                .contains("Bytes allocated", "there is no " + empty.resolve("documents/citm_catalog.json"));
    }
}
