package dev.briskjson.benchmarks.timing;

import dev.briskjson.benchmarks.cases.Row;
import dev.briskjson.benchmarks.cases.Task;
import dev.briskjson.benchmarks.cases.Tasks;
import dev.briskjson.benchmarks.libraries.Library;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * One library under JMH. Each iteration runs the next row of a schedule, so that one fork warms every workload, as an
 * application would. Only the scores of single iterations mean anything; {@link JmhForks} sorts them into rows.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up methods.
public class RowsBenchmark {

    @Param("BRISK")
    String library;

    /** Row ids with spaces between them: one for each iteration, those of the warm-up included. */
    @Param("READ:ORDER")
    String schedule;

    private Tasks tasks;
    private List<Row> rows;
    private int iteration;
    private Task.Operation operation;

    @Setup(Level.Trial)
    public void load() {
        tasks = new Tasks(Library.valueOf(library)::open);
        rows = Arrays.stream(schedule.split(" ")).map(Row::ofId).toList();
        check();
    }

    @Setup(Level.Iteration)
    public void nextRow() {
        operation = tasks.operation(rows.get(iteration++ % rows.size()));
    }

    @Benchmark
    public @Nullable Object run() throws IOException {
        return operation.run();
    }

    @TearDown(Level.Trial)
    public void check() {
        for (Row row : new LinkedHashSet<>(rows)) {
            tasks.fault(row).ifPresent(fault -> {
                throw new IllegalStateException(row + ": " + fault);
            });
        }
    }
}
