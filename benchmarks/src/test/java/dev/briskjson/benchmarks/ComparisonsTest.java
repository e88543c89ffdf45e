package dev.briskjson.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.benchmarks.cases.Case;
import dev.briskjson.benchmarks.cases.Row;
import dev.briskjson.benchmarks.cases.Workload;
import dev.briskjson.benchmarks.libraries.Library;
import dev.briskjson.benchmarks.timing.Results;
import dev.briskjson.benchmarks.timing.Sample;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import picocli.CommandLine;

class ComparisonsTest {
    private final Row read = new Row(Case.READ, Workload.ORDER);
    private final Results results = new Results();

    @Test
    void sizeIsARatioOfTimesAndThreadsOfThroughputs() {
        results.add(Library.BRISK, read, new Sample(100, 0));
        results.add(Library.BRISK, new Row(Case.READ_TENFOLD, Workload.ORDER), new Sample(1050, 0));
        results.add(Library.BRISK, new Row(Case.READ_TWO_THREADS, Workload.ORDER), new Sample(80, 0));

        assertThat(Comparison.TENFOLD.table(List.of(Library.BRISK), List.of(read), results))
                .contains("| read order | 10.50 |");
        assertThat(Comparison.TWO_THREADS.table(List.of(Library.BRISK), List.of(read), results))
                .contains("| read order |  1.25 |");
    }

    @Test
    void theChartHasBarsToScaleAndNoneForAWrongAnswer() throws Exception {
        results.add(Library.JACKSON, read, new Sample(400, 0));
        results.reject(Library.WAST, read, "$.note is missing");
        results.add(Library.BRISK, read, new Sample(100, 0));
        Report report = new Report(List.of(Library.JACKSON, Library.WAST, Library.BRISK), List.of(read), results);

        Document svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(Chart.draw(report, "R&D <lab>"))));

        XPath path = XPathFactory.newDefaultInstance().newXPath();
        assertThat(path.evaluate("//rect[@class='own']/@width div sum(//rect[@class='peer']/@width)", svg))
                .isEqualTo("4");
        assertThat(svg.getDocumentElement().getTextContent()).contains("4.00", "no right answer", "R&D <lab>");
    }

    @Test
    void theHttpComparisonChecksAndLoadsBothServers() {
        StringWriter out = new StringWriter();

        int status = new CommandLine(new Benchmarks())
                .setOut(new PrintWriter(out))
                .execute("--http", "--warmup=0.03", "--time=0.2", "-J-XX:TieredStopAtLevel=1");

        assertThat(status).isZero();
        assertThat(out.toString())
                .containsPattern("POST 100 people, echoed \\| +[\\d,]+ \\| +[\\d,]+ \\| +[\\d.]+ \\|");
    }

    @Test
    void anOptionThatWouldBeIgnoredIsRefused() {
        StringWriter err = new StringWriter();

        int status =
                new CommandLine(new Benchmarks()).setErr(new PrintWriter(err)).execute("--http", "-a");

        assertThat(status).isEqualTo(2);
        assertThat(err.toString()).startsWith("--allocation does not go with --http");
    }
}
