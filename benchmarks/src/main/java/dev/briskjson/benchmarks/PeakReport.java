package dev.briskjson.benchmarks;

import dev.briskjson.benchmarks.cases.Row;
import dev.briskjson.benchmarks.timing.Peak;
import dev.briskjson.benchmarks.timing.Statistics;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Lays out the times after one second and at the peak, each as a multiple of the first build's median at its peak. */
final class PeakReport {
    private PeakReport() {}

    static String of(List<Peak.Timing> timings) {
        List<String> builds =
                timings.stream().map(Peak.Timing::build).distinct().toList();
        MarkdownTable table = new MarkdownTable(builds.stream()
                .flatMap(build -> Stream.of(build + ": after 1 s", "at the peak"))
                .toList());
        for (Row row : timings.stream().map(Peak.Timing::row).distinct().toList()) {
            double unit = Statistics.median(nanos(timings, row, builds.get(0), true));
            List<String> cells = new ArrayList<>();
            for (String build : builds) {
                for (boolean isAtPeak : new boolean[] {false, true}) {
                    cells.add(String.format(
                            Locale.ROOT,
                            "%.2f (%.2f)",
                            Statistics.median(nanos(timings, row, build, isAtPeak)) / unit,
                            nanos(timings, row, build, isAtPeak).max().orElseThrow() / unit));
                }
            }
            table.add(row.toString(), cells);
        }
        return "Time, where 1 is the median at today's peak. The worst JVM is in brackets.\n\n" + table;
    }

    private static DoubleStream nanos(List<Peak.Timing> timings, Row row, String build, boolean isAtPeak) {
        return timings.stream()
                .filter(each -> each.row().equals(row) && each.build().equals(build) && each.isAtPeak() == isAtPeak)
                .mapToDouble(Peak.Timing::nanos);
    }
}
