package dev.briskjson.benchmarks.timing;

import dev.briskjson.benchmarks.cases.Row;
import dev.briskjson.benchmarks.cases.Workload;
import dev.briskjson.benchmarks.libraries.Library;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What a run does.
 *
 * @param rows the rows that are measured
 * @param warmedRows the rows that are warmed, which include those measured
 * @param warmUp the most for each JVM, over all of its rows
 * @param time for each library on each row
 */
public record Plan(
        List<Library> libraries,
        List<Row> rows,
        List<Row> warmedRows,
        Duration warmUp,
        Duration time,
        List<String> extraJvmArguments) {

    /** What starts a measured JVM. */
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** A fixed heap, touched in advance, keeps resizing and page faults out of the figures. */
    public static final List<String> HEAP = List.of("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch");

    /** Returns how long a library runs at a time. A second thread takes a good part of a short turn to get going. */
    public Duration turn() {
        return Duration.ofMillis(rows.stream().anyMatch(row -> row.kind().threads() > 1) ? 200 : 40);
    }

    List<String> jvmArguments(Library library) {
        List<String> arguments = new ArrayList<>(HEAP);
        arguments.add("-D" + Workload.DATA_PROPERTY + "=" + Workload.dataFolder());
        arguments.addAll(library.jvmArguments());
        arguments.addAll(extraJvmArguments);
        return arguments;
    }

    /** The libraries, backwards in every other round, so that none gains from its place while the machine drifts. */
    List<Library> order(int round) {
        List<Library> order = new ArrayList<>(libraries);
        if (round % 2 == 1) {
            Collections.reverse(order);
        }
        return order;
    }
}
