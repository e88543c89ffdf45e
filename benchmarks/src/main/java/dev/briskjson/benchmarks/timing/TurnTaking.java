package dev.briskjson.benchmarks.timing;

import dev.briskjson.benchmarks.cases.Row;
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

    public static final Duration TURN = Duration.ofMillis(40);

    private final Plan plan;
    private final Results results = new Results();
    private final Map<Library, WorkerProcess> workers = new EnumMap<>(Library.class);

    private TurnTaking(Plan plan) {
        this.plan = plan;
    }

    public static Results measure(Plan plan, Consumer<String> progress) throws IOException {
        TurnTaking run = new TurnTaking(plan);
        try {
            for (Library library : plan.libraries()) {
                progress.accept("Checking " + library.title());
                run.start(library);
            }
            progress.accept("Warming up");
            run.takeTurns(
                    plan.warmedRows(), plan.warmUp().dividedBy(plan.warmedRows().size()), new Results());
            progress.accept("Measuring");
            run.measureRows();
            // Compiled code and reused buffers can go wrong where a first call did not.
            progress.accept("Checking again");
            for (WorkerProcess worker : run.workers.values()) {
                worker.check(plan.rows(), run.results);
            }
            return run.results;
        } finally {
            for (WorkerProcess worker : run.workers.values()) {
                worker.close();
            }
        }
    }

    private void start(Library library) throws IOException {
        WorkerProcess worker = new WorkerProcess(library, plan);
        workers.put(library, worker);
        worker.check(plan.warmedRows(), results);
    }

    private void measureRows() throws IOException {
        Map<Library, Long> compilingBefore = new EnumMap<>(Library.class);
        for (var worker : workers.entrySet()) {
            compilingBefore.put(worker.getKey(), worker.getValue().compilingMillis());
        }
        takeTurns(plan.rows(), plan.time(), results);
        for (var worker : workers.entrySet()) {
            long compiling = worker.getValue().compilingMillis() - compilingBefore.getOrDefault(worker.getKey(), 0L);
            // A warm JVM still compiles now and then, but not for a tenth of the time.
            if (compiling > plan.time().toMillis() * plan.rows().size() / 10) {
                results.warn("%s spent %d ms compiling while it was measured: raise --warmup."
                        .formatted(worker.getKey().title(), compiling));
            }
        }
    }

    private void takeTurns(List<Row> rows, Duration timeForEachRow, Results samples) throws IOException {
        long rounds = Math.max(1, timeForEachRow.dividedBy(TURN));
        for (int round = 0; round < rounds; round++) {
            for (Row row : rows) {
                for (Library library : plan.order(round)) {
                    if (results.fault(library, row).isEmpty()) {
                        samples.add(
                                library,
                                row,
                                Objects.requireNonNull(workers.get(library)).time(row, TURN));
                    }
                }
            }
        }
    }
}
