package dev.briskjson.benchmarks.cases;

import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/** A row of the table. */
public record Row(Case kind, Workload workload) {

    /** Every case with every workload that it suits, in the table's order. */
    public static List<Row> of(Collection<Case> cases, Collection<Workload> workloads) {
        return new TreeSet<>(cases)
                .stream()
                        .flatMap(kind -> new TreeSet<>(workloads).stream().map(workload -> new Row(kind, workload)))
                        .filter(row -> row.kind.suits(row.workload))
                        .toList();
    }

    public static Row ofId(String id) {
        int colon = id.indexOf(':');
        return new Row(Case.valueOf(id.substring(0, colon)), Workload.valueOf(id.substring(colon + 1)));
    }

    /** Names the row to another JVM. */
    public String id() {
        return kind.name() + ":" + workload.name();
    }

    /** Whether the row's document is there. */
    public boolean isAvailable() {
        return workload.missingFile().isEmpty();
    }

    @Override
    public String toString() {
        return kind.title(workload);
    }
}
