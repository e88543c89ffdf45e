package dev.briskjson.benchmarks;

import dev.briskjson.benchmarks.many.Contender;
import dev.briskjson.benchmarks.many.FirstRequests;
import dev.briskjson.benchmarks.many.FirstRequests.Run;
import dev.briskjson.benchmarks.timing.Statistics;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Lays out the figures for start-up and first requests. The first contender that started is the baseline. */
final class FirstRequestsReport {
    private final List<List<Run>> columns;
    private final MarkdownTable table;

    private FirstRequestsReport(Map<Contender, List<Run>> runs) {
        columns = List.copyOf(runs.values());
        table = new MarkdownTable(runs.keySet().stream().map(Contender::name).toList());
    }

    static String of(FirstRequests.Outcome outcome) {
        Map<Contender, List<Run>> runs = outcome.runs();
        StringBuilder text = new StringBuilder(runs.isEmpty() ? "" : new FirstRequestsReport(runs).figures());
        outcome.notStarted()
                .forEach(contender -> text.append("- " + contender.name() + " is not timed: it did not start.\n"));
        runs.forEach((contender, own) -> own.stream()
                .flatMap(run -> run.failures().stream())
                .distinct()
                .forEach(failure -> text.append("- " + contender.name() + " failed on " + failure + ".\n")));
        return text.toString();
    }

    private String figures() {
        addMedians("until ready, ms", "%,.0f", Run::readyMillis);
        addCells("the same, range", FirstRequestsReport::rangeUntilReady);
        addMedians("until ready and not preparing, ms", "%,.0f", Run::preparedMillis);
        addMedians("first request, median route, ms", "%,.2f", run -> Statistics.median(requests(run)));
        addMedians(
                "first request, slowest route, ms",
                "%,.1f",
                run -> requests(run).max().orElseThrow());
        addMedians(
                "first requests, all routes, ms", "%,.0f", run -> requests(run).sum());
        addCells(
                "failed requests, all JVMs",
                runs -> String.valueOf(
                        runs.stream().mapToInt(run -> run.failures().size()).sum()));
        return columns.get(0).get(0).requestMillis().size()
                + " routes. In brackets, this column divided by the first:\n\n" + table + "\n";
    }

    private void addMedians(String title, String format, ToDoubleFunction<Run> figure) {
        double first = Statistics.median(columns.get(0).stream().mapToDouble(figure));
        List<String> cells = new ArrayList<>();
        for (List<Run> runs : columns) {
            double own = Statistics.median(runs.stream().mapToDouble(figure));
            cells.add(String.format(Locale.ROOT, format, own)
                    + (cells.isEmpty() ? "" : String.format(Locale.ROOT, " (%.2f)", own / first)));
        }
        table.add(title, cells);
    }

    private void addCells(String title, Function<List<Run>, String> cell) {
        table.add(title, columns.stream().map(cell).toList());
    }

    private static String rangeUntilReady(List<Run> runs) {
        DoubleSummaryStatistics millis =
                runs.stream().mapToDouble(Run::readyMillis).summaryStatistics();
        return String.format(Locale.ROOT, "%,.0f to %,.0f", millis.getMin(), millis.getMax());
    }

    private static DoubleStream requests(Run run) {
        return run.requestMillis().stream().mapToDouble(Double::doubleValue);
    }
}
