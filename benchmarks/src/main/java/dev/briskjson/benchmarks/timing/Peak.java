package dev.briskjson.benchmarks.timing;

import dev.briskjson.benchmarks.cases.Case;
import dev.briskjson.benchmarks.cases.Row;
import dev.briskjson.benchmarks.cases.Task;
import dev.briskjson.benchmarks.cases.Tasks;
import dev.briskjson.benchmarks.cases.Workload;
import dev.briskjson.benchmarks.libraries.Library;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Measures how soon a fresh JVM reaches its full speed on one workload, and whether every JVM does. */
public record Peak(Duration warmUp, List<String> jvmArguments) {
    /** How long each direction is used before the first figure. The second comes after three times as long. */
    public static final Duration USUAL = Duration.ofSeconds(1);

    private static final int TURNS = 10;

    /** What one JVM took for one operation. */
    public record Timing(Row row, String build, boolean isAtPeak, double nanos) {}

    /** {@code builds} has the classes of core for each column. */
    public List<Timing> measure(Map<String, Path> builds, List<Workload> workloads, int jvms) throws IOException {
        List<Timing> timings = new ArrayList<>();
        for (int round = 0; round < jvms; round++) {
            for (Workload workload : workloads) {
                for (Map.Entry<String, Path> build : builds.entrySet()) {
                    for (String line : fork(build.getValue(), workload)) {
                        String[] parts = line.split(" ", 3);
                        timings.add(new Timing(
                                Row.ofId(parts[0]),
                                build.getKey(),
                                Boolean.parseBoolean(parts[1]),
                                Double.parseDouble(parts[2])));
                    }
                }
            }
        }
        return timings;
    }

    private List<String> fork(Path core, Workload workload) throws IOException {
        List<String> command = new ArrayList<>(List.of(Plan.JAVA));
        command.addAll(Plan.HEAP);
        command.add("-D" + Workload.DATA_PROPERTY + "=" + Workload.dataFolder());
        command.addAll(jvmArguments);
        command.addAll(List.of(
                "-cp",
                core + File.pathSeparator + System.getProperty("java.class.path"),
                Peak.class.getName(),
                workload.name(),
                warmUp.toString()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("The JVM for " + workload + " failed.");
        }
        return output.lines().toList();
    }

    /** The life of one JVM. Takes the workload and the warm-up. */
    public static void main(String[] arguments) throws IOException {
        Tasks tasks = new Tasks(Library.BRISK::open);
        List<Row> rows = Row.of(Case.STANDARD, Set.of(Workload.valueOf(arguments[0])));
        long turn = Duration.parse(arguments[1]).toNanos() / TURNS;
        for (boolean isAtPeak : new boolean[] {false, true}) {
            for (int i = 0; i < (isAtPeak ? 2 : 1) * TURNS; i++) {
                for (Row row : rows) {
                    time(tasks.operation(row), turn);
                }
            }
            for (Row row : rows) {
                System.out.println(row.id() + " " + isAtPeak + " " + time(tasks.operation(row), 2 * turn));
            }
        }
        for (Row row : rows) {
            tasks.fault(row).ifPresent(fault -> {
                throw new IllegalStateException(row + ": " + fault);
            });
        }
    }

    private static double time(Task.Operation operation, long nanos) throws IOException {
        return Worker.time(operation, 1, nanos).nanos();
    }
}
