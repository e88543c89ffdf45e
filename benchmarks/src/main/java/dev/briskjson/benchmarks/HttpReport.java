package dev.briskjson.benchmarks;

import dev.briskjson.benchmarks.http.HttpComparison;
import dev.briskjson.benchmarks.http.Scenario;
import java.util.List;
import java.util.Locale;

/** Lays the HTTP comparison out as Markdown. */
final class HttpReport {
    private HttpReport() {}

    static String of(HttpComparison.Outcome outcome) {
        MarkdownTable table = new MarkdownTable(List.of(
                outcome.scenario().baseline.title + ", requests/s",
                outcome.scenario().subject.title + ", requests/s",
                "Ratio",
                "Client's share of CPU"));
        for (HttpComparison.Figures row : outcome.rows()) {
            table.add(
                    row.title(),
                    List.of(
                            String.format(Locale.ROOT, "%,.0f", row.baseline()),
                            String.format(Locale.ROOT, "%,.0f", row.subject()),
                            String.format(Locale.ROOT, "%.2f", row.subject() / row.baseline())
                                    + Report.plusOrMinus(row.uncertainty()),
                            String.format(Locale.ROOT, "%.0f%%", 100 * row.clientShare())));
        }
        return "Through " + (outcome.scenario() == Scenario.WEBFLUX ? "Netty and WebFlux" : "Tomcat and Spring MVC")
                + ", with meters on:\n\n" + table;
    }
}
