package dev.briskjson.benchmarks.timing;

import dev.briskjson.benchmarks.cases.Row;
import dev.briskjson.benchmarks.libraries.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** For each library and row, either samples or the reason why there are none. */
public final class Results {

    private record Cell(Library library, Row row) {}

    private final Map<Cell, List<Sample>> samples = new ConcurrentHashMap<>();
    private final Map<Cell, String> faults = new ConcurrentHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    public void add(Library library, Row row, Sample sample) {
        samples.computeIfAbsent(new Cell(library, row), cell -> new ArrayList<>())
                .add(sample);
    }

    /** Records a wrong answer, and drops whatever was measured before it. */
    public void reject(Library library, Row row, String fault) {
        faults.put(new Cell(library, row), fault);
        samples.remove(new Cell(library, row));
    }

    public Optional<String> fault(Library library, Row row) {
        return Optional.ofNullable(faults.get(new Cell(library, row)));
    }

    public boolean isMeasured(Library library, Row row) {
        return samples.containsKey(new Cell(library, row));
    }

    /** The time of one operation. */
    public double nanos(Library library, Row row) {
        return Statistics.typical(times(library, row));
    }

    /** The median of the bytes that one operation allocates. */
    public double bytes(Library library, Row row) {
        double[] bytes = samples(library, row).stream()
                .mapToDouble(Sample::bytes)
                .sorted()
                .toArray();
        return bytes[bytes.length / 2];
    }

    /** Two standard errors of the ratio between two libraries, round by round, as a fraction; NaN after one round. */
    public double uncertainty(Library one, Library other, Row row) {
        return Statistics.uncertainty(times(one, row), times(other, row));
    }

    /** The same for the ratio between two rows of one library. */
    public double uncertainty(Library library, Row one, Row other) {
        return Statistics.uncertainty(times(library, one), times(library, other));
    }

    /** Reasons to doubt the figures. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    List<Row> correctRows(Library library, List<Row> rows) {
        return rows.stream().filter(row -> fault(library, row).isEmpty()).toList();
    }

    private double[] times(Library library, Row row) {
        return samples(library, row).stream().mapToDouble(Sample::nanos).toArray();
    }

    private List<Sample> samples(Library library, Row row) {
        return samples.getOrDefault(new Cell(library, row), List.of());
    }
}
