package dev.briskjson.benchmarks;

import dev.briskjson.benchmarks.cases.Row;
import dev.briskjson.benchmarks.libraries.Library;
import dev.briskjson.benchmarks.timing.Results;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Lays results out as Markdown. The first library is the baseline, which is Jackson whenever it takes part. */
record Report(List<Library> libraries, List<Row> rows, Results results) {

    static final String DASH = "–";
    private static final String SKIPPED = "skipped";

    /** A column of the speed table: its text for each row, and what stands below them. */
    private record Column(String heading, Function<Row, String> cell, String mean) {}

    String speed() {
        Library baseline = libraries.get(0);
        List<Column> columns = new ArrayList<>();
        columns.add(new Column(
                baseline.title() + ", µs",
                row -> results.isMeasured(baseline, row) ? micros(results.nanos(baseline, row)) : DASH,
                ""));
        for (Library library : libraries.subList(1, libraries.size())) {
            Function<Row, Optional<Double>> ratio = row -> speed(library, row);
            columns.add(new Column(library.title(), row -> format(ratio.apply(row)), format(geometricMean(ratio))));
        }
        if (baseline.isPeer()) {
            columns.addAll(againstFastestPeer());
        }

        MarkdownTable table =
                new MarkdownTable(columns.stream().map(Column::heading).toList());
        for (Row row : rows) {
            table.add(
                    row.toString(),
                    columns.stream()
                            .map(column -> row.isAvailable() ? column.cell().apply(row) : SKIPPED)
                            .toList());
        }
        table.add("geometric mean", columns.stream().map(Column::mean).toList());
        return "Times as fast as " + baseline.title() + ":\n\n" + table;
    }

    /** How many times as fast as the baseline the library is. */
    Optional<Double> speed(Library library, Row row) {
        return ratio(library, libraries.get(0), row);
    }

    static String plusOrMinus(double fraction) {
        return Double.isFinite(fraction) ? String.format(Locale.ROOT, " ±%2.0f%%", 100 * fraction) : "";
    }

    String allocation() {
        MarkdownTable table =
                new MarkdownTable(libraries.stream().map(Library::title).toList());
        for (Row row : rows) {
            table.add(
                    row.toString(),
                    libraries.stream()
                            .map(library -> row.isAvailable() ? bytes(library, row) : SKIPPED)
                            .toList());
        }
        return "Bytes allocated by one operation:\n\n" + table;
    }

    /** The reason for every dash and every skipped row, one to a line. */
    List<String> notes() {
        Map<String, List<String>> rowsByFault = new LinkedHashMap<>();
        for (Library library : libraries) {
            for (Row row : rows) {
                results.fault(library, row)
                        .ifPresent(fault -> rowsByFault
                                .computeIfAbsent(
                                        "- " + library.title() + ": `" + fault.replace('`', '\'') + "`",
                                        key -> new ArrayList<>())
                                .add(row.toString()));
            }
        }
        Stream<String> dashes = rowsByFault.entrySet().stream()
                .map(entry -> entry.getKey() + " (" + String.join("; ", entry.getValue()) + ")");
        Stream<String> skipped = rows.stream()
                .flatMap(row -> row.workload().missingFile().stream())
                .distinct()
                .map(file -> "- Skipped: there is no " + file);
        return Stream.concat(dashes, skipped).toList();
    }

    private List<Column> againstFastestPeer() {
        List<Column> columns = new ArrayList<>();
        for (Library own : libraries) {
            if (!own.isPeer()) {
                Function<Row, Optional<Double>> lead = row -> fastestPeer(row).flatMap(peer -> ratio(own, peer, row));
                columns.add(new Column(
                        own.title() + " / fastest peer",
                        row -> format(lead.apply(row)) + uncertainty(own, row),
                        format(geometricMean(lead))));
            }
        }
        columns.add(new Column(
                "Fastest peer", row -> fastestPeer(row).map(Library::title).orElse(DASH), ""));
        return columns;
    }

    private Optional<Library> fastestPeer(Row row) {
        return libraries.stream()
                .filter(library -> library.isPeer() && results.isMeasured(library, row))
                .min(Comparator.comparingDouble(library -> results.nanos(library, row)));
    }

    private Optional<Double> ratio(Library library, Library other, Row row) {
        return results.isMeasured(library, row) && results.isMeasured(other, row)
                ? Optional.of(results.nanos(other, row) / results.nanos(library, row))
                : Optional.empty();
    }

    private String uncertainty(Library own, Row row) {
        return fastestPeer(row)
                .filter(peer -> results.isMeasured(own, row))
                .map(peer -> plusOrMinus(results.uncertainty(own, peer, row)))
                .orElse("");
    }

    /** A column with a dash has no mean, since a mean over fewer rows could not be compared with the others. */
    private Optional<Double> geometricMean(Function<Row, Optional<Double>> ratio) {
        List<Optional<Double>> ratios =
                rows.stream().filter(Row::isAvailable).map(ratio).toList();
        if (ratios.isEmpty() || ratios.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        return Optional.of(Math.exp(ratios.stream()
                        .mapToDouble(value -> Math.log(value.orElseThrow()))
                        .sum()
                / ratios.size()));
    }

    private String bytes(Library library, Row row) {
        return results.isMeasured(library, row)
                ? String.format(Locale.ROOT, "%,.0f", results.bytes(library, row))
                : DASH;
    }

    private static String micros(double nanos) {
        return String.format(Locale.ROOT, nanos < 100_000 ? "%.2f" : "%,.0f", nanos / 1000);
    }

    private static String format(Optional<Double> ratio) {
        return ratio.map(value -> String.format(Locale.ROOT, "%.2f", value)).orElse(DASH);
    }
}
