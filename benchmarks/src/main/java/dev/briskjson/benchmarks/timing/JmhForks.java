package dev.briskjson.benchmarks.timing;

import dev.briskjson.benchmarks.cases.Row;
import dev.briskjson.benchmarks.libraries.Library;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures with JMH, in short forks that alternate between the libraries. */
public final class JmhForks {

    private static final Duration WARM_UP_ITERATION = Duration.ofMillis(100);

    private JmhForks() {}

    public static Results measure(Plan plan, int forks, Consumer<String> progress) throws IOException {
        Results results = new Results();
        for (Library library : plan.libraries()) {
            progress.accept("Checking " + library.title());
            try (WorkerProcess worker = new WorkerProcess(library, plan)) {
                worker.check(plan.warmedRows(), results);
            }
        }
        for (int fork = 0; fork < forks; fork++) {
            for (Library library : plan.order(fork)) {
                progress.accept("Fork %d of %d: %s".formatted(fork + 1, forks, library.title()));
                fork(plan, library, plan.time().dividedBy(forks), results);
            }
        }
        return results;
    }

    private static void fork(Plan plan, Library library, Duration iteration, Results results) throws IOException {
        List<Row> rows = results.correctRows(library, plan.rows());
        if (rows.isEmpty()) {
            return;
        }
        List<Row> schedule = new ArrayList<>();
        do {
            schedule.addAll(results.correctRows(library, plan.warmedRows()));
        } while (schedule.size() < plan.warmUp().dividedBy(WARM_UP_ITERATION));
        int warmUpIterations = schedule.size();
        schedule.addAll(rows);

        Options options = new OptionsBuilder()
                .include(RowsBenchmark.class.getName())
                .param("library", library.name())
                .param("schedule", schedule.stream().map(Row::id).collect(Collectors.joining(" ")))
                .forks(1)
                .jvmArgs(plan.jvmArguments(library).toArray(String[]::new))
                .warmupIterations(warmUpIterations)
                .warmupTime(TimeValue.nanoseconds(WARM_UP_ITERATION.toNanos()))
                .measurementIterations(rows.size())
                .measurementTime(TimeValue.nanoseconds(iteration.toNanos()))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        Iterator<IterationResult> iterations = run(options, library).iterator();
        for (Row row : rows) {
            results.add(library, row, sample(iterations.next()));
        }
    }

    private static Collection<IterationResult> run(Options options, Library library) throws IOException {
        try {
            return new Runner(options).runSingle().getAggregatedResult().getIterationResults();
        } catch (RunnerException e) {
            throw new IOException("JMH failed on " + library.title() + ".", e);
        }
    }

    private static Sample sample(IterationResult iteration) {
        // JMH leaves this result out when nothing was allocated.
        var allocated = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
        return new Sample(iteration.getPrimaryResult().getScore(), allocated == null ? 0 : allocated.getScore());
    }
}
