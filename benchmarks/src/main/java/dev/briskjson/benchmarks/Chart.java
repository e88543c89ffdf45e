package dev.briskjson.benchmarks;

import dev.briskjson.benchmarks.cases.Case;
import dev.briskjson.benchmarks.cases.Row;
import dev.briskjson.benchmarks.libraries.Library;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Draws a report's speeds as SVG: a column for each case, a group of bars for each workload, all on one scale. It brings
 * its own background, so it is legible on light and dark pages and needs no CSS from the viewer.
 */
final class Chart {
    private static final int MARGIN = 20;
    private static final int HEADER = 64;
    private static final int COLUMN = 420;
    private static final int LINE = 16;
    private static final int NAME_WIDTH = 104;
    private static final int LONGEST_BAR = 260;

    private final Report report;
    private final List<Row> rows;
    private final double fastest;
    private final StringBuilder shapes = new StringBuilder();

    private Chart(Report report) {
        this.report = report;
        rows = report.rows().stream().filter(Row::isAvailable).toList();
        fastest = rows.stream()
                .flatMap(row -> report.libraries().stream().flatMap(library -> report.speed(library, row).stream()))
                .reduce(1.0, Math::max);
    }

    static String draw(Report report, String machine) {
        return new Chart(report).svg(machine);
    }

    private String svg(String machine) {
        String title = "Times as fast as " + report.libraries().get(0).title() + " (longer is faster)";
        text(MARGIN, 30, "font-size=\"16\" font-weight=\"bold\"", title);
        text(MARGIN, 48, "", machine);
        List<Case> cases = rows.stream().map(Row::kind).distinct().toList();
        int height = HEADER;
        for (int column = 0; column < cases.size(); column++) {
            height = Math.max(height, column(cases.get(column), MARGIN + column * COLUMN));
        }
        int width = 2 * MARGIN + Math.max(2, cases.size()) * COLUMN;
        return String.format(Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" role="img"
                     font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#1f2328">
                <title>%3$s</title>
                <rect width="%1$d" height="%2$d" rx="6" fill="#ffffff"/>
                %4$s</svg>
                """, width, height, title, shapes);
    }

    /** Returns where the column ends. */
    private int column(Case kind, int left) {
        int top = HEADER;
        for (Row row : rows) {
            if (row.kind() == kind) {
                text(left, top + 12, "font-size=\"13\" font-weight=\"bold\"", row.toString());
                top += LINE + 4;
                for (Library library : report.libraries()) {
                    bar(library, row, left + NAME_WIDTH, top);
                    top += LINE;
                }
                top += LINE;
            }
        }
        return top;
    }

    private void bar(Library library, Row row, int left, int top) {
        int baseline = top + 10;
        String weight = library.isPeer() ? "" : "font-weight=\"bold\"";
        text(left - 8, baseline, "text-anchor=\"end\" " + weight, library.title());
        Optional<Double> speed = report.speed(library, row);
        if (speed.isEmpty()) {
            boolean wrong = report.results().fault(library, row).isPresent();
            text(left, baseline, "font-style=\"italic\"", wrong ? "no right answer" : "nothing to compare with");
            return;
        }
        int length = (int) Math.round(LONGEST_BAR * speed.get() / fastest);
        String colour = library.isPeer() ? "class=\"peer\" fill=\"#afb8c1\"" : "class=\"own\" fill=\"#0969da\"";
        shapes.append(String.format(
                Locale.ROOT, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"12\" %s/>\n", left, top, length, colour));
        text(left + length + 6, baseline, weight, String.format(Locale.ROOT, "%.2f", speed.get()));
    }

    private void text(int x, int y, String attributes, String text) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;");
        shapes.append(String.format(Locale.ROOT, "<text x=\"%d\" y=\"%d\" %s>%s</text>\n", x, y, attributes, escaped));
    }
}
