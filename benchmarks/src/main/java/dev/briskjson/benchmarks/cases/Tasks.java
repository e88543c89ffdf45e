package dev.briskjson.benchmarks.cases;

import dev.briskjson.benchmarks.libraries.Mapper;
import dev.briskjson.benchmarks.libraries.Naming;
import dev.briskjson.benchmarks.reference.Reference;
import dev.briskjson.benchmarks.reference.WrongAnswerException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** One library's tasks. As in an application, they all share one configured instance of the library. */
public final class Tasks {

    private final Function<Naming, Mapper> library;
    private final Map<Naming, Mapper> mappers = new EnumMap<>(Naming.class);
    private final Map<Workload, Reference> documents = new EnumMap<>(Workload.class);
    private final Map<Row, Task> tasks = new HashMap<>();

    public Tasks(Function<Naming, Mapper> library) {
        this.library = library;
    }

    /** The call to time. */
    public Task.Operation operation(Row row) {
        return task(row).operation();
    }

    /** Runs the row once, and says what is wrong with the answer, if anything. */
    public Optional<String> fault(Row row) {
        // A document that does not load is our failure and not the library's, so it must not become a dash.
        document(row.workload());
        try {
            task(row).check().run();
            return Optional.empty();
        } catch (WrongAnswerException | UnsupportedOperationException e) {
            return Optional.of(firstLine(Objects.requireNonNullElse(e.getMessage(), e.toString())));
        } catch (IOException | RuntimeException | LinkageError e) {
            return Optional.of(firstLine("throws " + e));
        }
    }

    private Task task(Row row) {
        return tasks.computeIfAbsent(
                row,
                key -> row.kind()
                        .task(mappers.computeIfAbsent(row.kind().naming(), library), document(row.workload())));
    }

    private Reference document(Workload workload) {
        return documents.computeIfAbsent(workload, key -> {
            try {
                return workload.load();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static String firstLine(String text) {
        String line = text.lines().findFirst().orElse(text);
        return line.length() <= 200 ? line : line.substring(0, 200) + "...";
    }
}
