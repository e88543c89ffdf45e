package dev.briskjson.benchmarks;

import dev.briskjson.benchmarks.cases.Case;
import dev.briskjson.benchmarks.cases.Row;
import dev.briskjson.benchmarks.libraries.Library;
import dev.briskjson.benchmarks.timing.Results;
import java.util.List;
import java.util.Locale;

/** A table that compares each library with itself: one case against plain reading, and one against plain writing. */
enum Comparison {
    PACKAGE_PRIVATE(
            "Package-private types, times as fast as public ones",
            Case.READ_PACKAGE_PRIVATE,
            Case.WRITE_PACKAGE_PRIVATE),
    ANNOTATED(
            "Types with Jackson's annotations, times as fast as plain ones", Case.READ_ANNOTATED, Case.WRITE_ANNOTATED),
    KOTLIN("Kotlin's data classes with defaults, times as fast as records", Case.READ_KOTLIN, Case.WRITE_KOTLIN),
    TENFOLD("An array of ten documents, times as long as one", Case.READ_TENFOLD, Case.WRITE_TENFOLD),
    TWO_THREADS("Two threads, times the throughput of one", Case.READ_TWO_THREADS, Case.WRITE_TWO_THREADS);

    private final String title;
    private final Case read;
    private final Case write;

    Comparison(String title, Case read, Case write) {
        this.title = title;
        this.read = read;
        this.write = write;
    }

    /** The cases to measure, on both sides. */
    List<Case> cases() {
        return List.of(Case.READ, Case.WRITE, read, write);
    }

    String table(List<Library> libraries, List<Row> rows, Results results) {
        MarkdownTable table =
                new MarkdownTable(libraries.stream().map(Library::title).toList());
        for (Row plain : rows) {
            if (Case.STANDARD.contains(plain.kind()) && plain.isAvailable()) {
                Row row = new Row(plain.kind() == Case.READ ? read : write, plain.workload());
                table.add(
                        plain.toString(),
                        libraries.stream()
                                .map(library -> cell(library, plain, row, results))
                                .toList());
            }
        }
        return title + ":\n\n" + table;
    }

    private String cell(Library library, Row plain, Row changed, Results results) {
        if (!results.isMeasured(library, plain) || !results.isMeasured(library, changed)) {
            return Report.DASH;
        }
        double time = results.nanos(library, changed) / results.nanos(library, plain);
        return String.format(Locale.ROOT, "%.2f", this == TENFOLD ? time : 1 / time)
                + Report.plusOrMinus(results.uncertainty(library, changed, plain));
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
