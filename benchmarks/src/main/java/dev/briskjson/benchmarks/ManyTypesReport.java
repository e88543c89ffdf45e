package dev.briskjson.benchmarks;

import dev.briskjson.benchmarks.libraries.Library;
import dev.briskjson.benchmarks.many.Figure;
import dev.briskjson.benchmarks.many.ManyTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out the figures for many types. The first library that got every class right is the baseline. */
final class ManyTypesReport {
    private static final List<Figure> TIMINGS =
            List.of(Figure.EARLY_READ, Figure.EARLY_WRITE, Figure.LATER_READ, Figure.LATER_WRITE);

    private ManyTypesReport() {}

    static String of(ManyTypes.Outcome outcome) {
        MarkdownTable table = new MarkdownTable(
                outcome.medians().keySet().stream().map(Library::title).toList());
        List<Map<Figure, Double>> columns = List.copyOf(outcome.medians().values());
        for (Figure figure :
                columns.isEmpty() ? Set.<Figure>of() : columns.get(0).keySet()) {
            List<String> cells = new ArrayList<>();
            for (Map<Figure, Double> column : columns) {
                double own = Objects.requireNonNull(column.get(figure));
                double first = Objects.requireNonNull(columns.get(0).get(figure));
                String ratio = figure.isOfFirstUse()
                        ? String.format(Locale.ROOT, " (%.2f times as much)", own / first)
                        : String.format(Locale.ROOT, " (%.2f times as fast)", first / own);
                cells.add(String.format(Locale.ROOT, "%,.2f", own) + (cells.isEmpty() ? "" : ratio));
            }
            table.add(figure.title(), cells);
        }
        StringBuilder text = new StringBuilder(
                outcome.classes().values().stream().mapToLong(Long::longValue).sum()
                        + " classes. In brackets, against the first column:\n\n" + table + "\n");
        outcome.medians().keySet().stream()
                .skip(1)
                .filter(library -> columns.get(0).containsKey(Figure.LATER_READ))
                .forEach(library -> text.append(byPublisher(outcome, library)));
        outcome.wrong()
                .forEach((library, count) ->
                        text.append("- " + library.title() + " is not timed: it got " + count + " wrong.\n"));
        return text.toString();
    }

    private static String byPublisher(ManyTypes.Outcome outcome, Library library) {
        MarkdownTable table =
                new MarkdownTable(List.of("classes", "read, 2 to 100", "write", "read, to 2,000", "write"));
        List<double[]> rows = new ArrayList<>();
        outcome.byPublisher().forEach((publisher, medians) -> {
            Map<Figure, Double> first = medians.values().iterator().next();
            Map<Figure, Double> own = Objects.requireNonNull(medians.get(library));
            double[] ratios = TIMINGS.stream()
                    .mapToDouble(figure ->
                            Objects.requireNonNull(first.get(figure)) / Objects.requireNonNull(own.get(figure)))
                    .toArray();
            rows.add(ratios);
            table.add(
                    publisher.title(),
                    cells(String.valueOf(outcome.classes().get(publisher)), DoubleStream.of(ratios)));
        });
        table.add(
                "geometric mean",
                cells(
                        "",
                        IntStream.range(0, TIMINGS.size())
                                .mapToDouble(i -> Math.exp(rows.stream()
                                        .mapToDouble(row -> Math.log(row[i]))
                                        .average()
                                        .orElseThrow()))));
        return library.title() + ", times as fast as the first column:\n\n" + table + "\n";
    }

    private static List<String> cells(String first, DoubleStream ratios) {
        return Stream.concat(Stream.of(first), ratios.mapToObj(ratio -> String.format(Locale.ROOT, "%.2f", ratio)))
                .toList();
    }
}
