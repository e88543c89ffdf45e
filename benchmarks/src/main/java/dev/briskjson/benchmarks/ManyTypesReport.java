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

/** Lays out the figures for many types. The first library that got every class right is the baseline. */
final class ManyTypesReport {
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
                outcome.classes() + " classes. In brackets, against the first column:\n\n" + table + "\n");
        outcome.wrong()
                .forEach((library, count) ->
                        text.append("- " + library.title() + " is not timed: it got " + count + " wrong.\n"));
        return text.toString();
    }
}
