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
    SORTED("read %s, alphabetical"),
    SHUFFLED("read %s, shuffled"),
    UNKNOWN("read %s, half unknown"),
    SNAKE_CASE("read %s, snake_case"),
    READ_PACKAGE_PRIVATE("read %s, package-private"),
    WRITE_PACKAGE_PRIVATE("write %s, package-private"),
    READ_ANNOTATED("read %s, annotated"),
    WRITE_ANNOTATED("write %s, annotated"),
    READ_KOTLIN("read %s, Kotlin"),
    WRITE_KOTLIN("write %s, Kotlin"),
    READ_TENFOLD("read %s, tenfold"),
    WRITE_TENFOLD("write %s, tenfold"),
    READ_TWO_THREADS("read %s, two threads"),
    WRITE_TWO_THREADS("write %s, two threads"),
    READ_UNTYPED("read %s, untyped"),
    WRITE_UNTYPED("write %s, untyped"),
    NODE("parse %s to a mutable tree"),
    DOCUMENT("parse %s to a read-only tree"),
    PATCH("merge a patch of five members into a bean"),
    PATCH_ONE("merge a patch of one member into a bean");

    public static final Set<Case> STANDARD = Set.of(READ, WRITE);
    public static final Set<Case> VARIANTS = Set.of(INDENTED, SORTED, SHUFFLED, UNKNOWN, SNAKE_CASE);

    private final String title;

    Case(String title) {
        this.title = title;
    }

    Task task(Mapper mapper, Reference document) {
        return switch (this) {
            case READ -> Task.read(mapper, document);
            case WRITE -> Task.write(mapper, document);
            case STREAM -> Task.writeToStream(mapper, document);
            case INDENTED -> Task.read(mapper, document, Trees.indented(document.tree()));
            case SORTED -> Task.read(mapper, document, Variants.sorted(document));
            case SHUFFLED -> Task.read(mapper, document, Variants.shuffled(document));
            case UNKNOWN -> Task.read(mapper, document, Variants.halfUnknown(document));
            case SNAKE_CASE ->
                Task.read(
                        mapper,
                        mapper.hasFixedNames() ? ModelStyle.DSL_JSON_SNAKE_CASE.of(document) : document,
                        Variants.snakeCase(document));
            case READ_PACKAGE_PRIVATE -> Task.read(mapper, ModelStyle.PACKAGE_PRIVATE.of(document));
            case WRITE_PACKAGE_PRIVATE -> Task.write(mapper, ModelStyle.PACKAGE_PRIVATE.of(document));
            case READ_ANNOTATED -> Task.read(mapper, ModelStyle.ANNOTATED.of(document));
            case WRITE_ANNOTATED -> Task.write(mapper, ModelStyle.ANNOTATED.of(document));
            case READ_KOTLIN -> Task.read(mapper.forKotlin(), ModelStyle.KOTLIN.of(document));
            case WRITE_KOTLIN -> Task.write(mapper.forKotlin(), ModelStyle.KOTLIN.of(document));
            case READ_TENFOLD -> Task.read(mapper, Variants.tenfold(document));
            case WRITE_TENFOLD -> Task.write(mapper, Variants.tenfold(document));
            case READ_TWO_THREADS -> Task.read(mapper, document).checkedOn(threads());
            case WRITE_TWO_THREADS -> Task.write(mapper, document).checkedOn(threads());
            case READ_UNTYPED -> Task.read(mapper, document.untyped());
            case WRITE_UNTYPED -> Task.write(mapper, document.untyped());
            case NODE -> Task.parse(mapper, document, mapper::readTree);
            case DOCUMENT -> Task.parse(mapper, document, mapper::readDocument);
            case PATCH -> Patches.ofSeveral(mapper);
            case PATCH_ONE -> Patches.ofOneMember(mapper);
        };
    }

    boolean suits(Workload workload) {
        // A patch has a model of its own, and stands in the table once.
        return (this == READ_KOTLIN || this == WRITE_KOTLIN || this == PATCH || this == PATCH_ONE)
                ? workload == Workload.ORDER
                : STANDARD.contains(this) || !Workload.SHAPES.contains(workload);
    }

    /** How many threads share the library's instance. */
    public int threads() {
        return this == READ_TWO_THREADS || this == WRITE_TWO_THREADS ? 2 : 1;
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
