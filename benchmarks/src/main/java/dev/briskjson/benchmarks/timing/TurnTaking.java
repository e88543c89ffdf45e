package dev.briskjson.benchmarks.timing;

import dev.briskjson.benchmarks.cases.Row;
import dev.briskjson.benchmarks.jobs.Jobs;
import dev.briskjson.benchmarks.libraries.Library;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Keeps a warm JVM for each library and lets them run in short turns, one at a time. A machine whose speed drifts then
 * treats all libraries alike, which it does not when they run one after another.
 */
public final class TurnTaking {

    /** For the work that is not timed. */
    private static final int JVMS_AT_ONCE = Runtime.getRuntime().availableProcessors();

    private final Plan plan;
    private final Results results = new Results();
    private final Map<Library, WorkerProcess> workers = new EnumMap<>(Library.class);

    private TurnTaking(Plan plan) {
        this.plan = plan;
    }

    public static Results measure(Plan plan, Consumer<String> progress) throws IOException {
        TurnTaking run = new TurnTaking(plan);
        try {
            progress.accept("Checking");
            for (Library library : plan.libraries()) {
                run.workers.put(library, new WorkerProcess(library, plan));
            }
            run.check(plan.warmedRows());
            progress.accept("Warming up");
            progress.accept("Warmed for up to " + run.warmUp().toSeconds() + " s each");
            progress.accept("Measuring");
            run.measureRows();
            // Compiled code and reused buffers can go wrong where a first call did not.
            progress.accept("Checking again");
            run.check(plan.rows());
            return run.results;
        } finally {
            for (WorkerProcess worker : run.workers.values()) {
                worker.close();
            }
        }
    }

    private void check(List<Row> rows) throws IOException {
        Jobs.run(workers.values(), JVMS_AT_ONCE, worker -> worker.check(rows, results));
    }

    private Duration warmUp() throws IOException {
        List<Warming> subjects = workers.entrySet().stream()
                .map(worker -> new Warming(worker.getValue(), results.correctRows(worker.getKey(), plan.warmedRows())))
                .toList();
        return WarmUp.run(subjects, plan.warmUp(), JVMS_AT_ONCE);
    }

    private record Warming(WorkerProcess worker, List<Row> rows) implements WarmUp.Subject {
        @Override
        public void exercise(Duration duration) throws IOException {
            for (Row row : rows) {
                worker.time(row, duration.dividedBy(rows.size()));
            }
        }

        @Override
        public long compilingMillis() throws IOException {
            return worker.compilingMillis();
        }
    }

    private void measureRows() throws IOException {
        Map<Library, Long> compilingBefore = new EnumMap<>(Library.class);
        for (var worker : workers.entrySet()) {
            compilingBefore.put(worker.getKey(), worker.getValue().compilingMillis());
        }
        takeTurns();
        for (var worker : workers.entrySet()) {
            long compiling = worker.getValue().compilingMillis() - compilingBefore.getOrDefault(worker.getKey(), 0L);
            WarmUp.warning(
                            worker.getKey().title(),
                            compiling,
                            plan.time().multipliedBy(plan.rows().size()))
                    .ifPresent(results::warn);
        }
    }

    private void takeTurns() throws IOException {
        long rounds = Math.max(1, plan.time().dividedBy(plan.turn()));
        for (int round = 0; round < rounds; round++) {
            for (Row row : plan.rows()) {
                for (Library library : plan.order(round)) {
                    if (results.fault(library, row).isEmpty()) {
                        results.add(
                                library,
                                row,
                                Objects.requireNonNull(workers.get(library)).time(row, plan.turn()));
                    }
                }
            }
        }
    }
}
