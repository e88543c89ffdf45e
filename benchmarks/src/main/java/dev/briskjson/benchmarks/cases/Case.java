package dev.briskjson.benchmarks.cases;

import dev.briskjson.benchmarks.libraries.Mapper;
import dev.briskjson.benchmarks.libraries.Naming;
import dev.briskjson.benchmarks.reference.Reference;
import dev.briskjson.benchmarks.reference.Trees;
import java.util.Locale;
import java.util.Set;

/** What is done with a workload. To add a case, add a constant and its line in {@link #task}. */
public enum Case {
    READ("read %s"),
    WRITE("write %s"),
    STREAM("write %s to a stream"),
    INDENTED("read %s, indented"),
    SHUFFLED("read %s, shuffled"),
    UNKNOWN("read %s, half unknown"),
    SNAKE_CASE("read %s, snake_case"),
    NODE("parse %s to a mutable tree"),
    DOCUMENT("parse %s to a read-only tree");

    public static final Set<Case> STANDARD = Set.of(READ, WRITE);
    public static final Set<Case> VARIANTS = Set.of(INDENTED, SHUFFLED, UNKNOWN, SNAKE_CASE);

    private final String title;

    Case(String title) {
        this.title = title;
    }

    Task task(Mapper mapper, Reference document) {
        return switch (this) {
            case READ -> Task.read(mapper, document, Trees.compact(document.tree()));
            case WRITE -> Task.write(mapper, document);
            case STREAM -> Task.writeToStream(mapper, document);
            case INDENTED -> Task.read(mapper, document, Trees.indented(document.tree()));
            case SHUFFLED -> Task.read(mapper, document, Variants.shuffled(document));
            case UNKNOWN -> Task.read(mapper, document, Variants.halfUnknown(document));
            case SNAKE_CASE -> Task.read(mapper, document, Variants.snakeCase(document));
            case NODE -> Task.parse(mapper, document, mapper::readTree);
            case DOCUMENT -> Task.parse(mapper, document, mapper::readDocument);
        };
    }

    Naming naming() {
        return this == SNAKE_CASE ? Naming.SNAKE_CASE : Naming.CAMEL_CASE;
    }

    String title(Workload workload) {
        return title.formatted(workload);
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
