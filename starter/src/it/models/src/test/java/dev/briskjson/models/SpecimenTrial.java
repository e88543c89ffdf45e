package dev.briskjson.models;

import static org.assertj.core.api.Assertions.catchThrowable;

import dev.briskjson.models.generator.Compilation;
import dev.briskjson.models.generator.Specimen;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** Puts one generated class through both applications, under one view. */
final class SpecimenTrial {
    /** The last one that Jackson reads back is the base of other inputs, so the plainest comes last. */
    private static final List<Fill> FILLS = List.of(Fill.EMPTY, Fill.BLANK, Fill.SPARSE, Fill.FULL, Fill.FLAT);

    /** @param view null if none is active */
    record Subject(Specimen specimen, Settings settings, Class<?> view) {}

    private final Subject subject;
    private final Applications applications;
    private final Tally tally;
    private final Specimen specimen;
    private final Class<?> type;
    private final Catalogue catalogue;
    private final List<Field> statics;
    private final HiddenMembers hidden;
    private final Set<String> spellings = new TreeSet<>();

    SpecimenTrial(Subject subject, Compilation compilation, Applications applications, Tally tally) {
        this.subject = subject;
        this.applications = applications;
        this.tally = tally;
        specimen = subject.specimen();
        type = compilation.body(specimen);
        hidden = new HiddenMembers(specimen);
        List<Class<?>> classes =
                specimen.withReached().flatMap(compilation::classes).distinct().toList();
        catalogue = new Catalogue(classes.stream()
                .filter(each -> !Modifier.isAbstract(each.getModifiers()))
                .toList());
        statics = classes.stream()
                .flatMap(each -> Stream.of(each.getDeclaredFields()))
                .filter(field -> Modifier.isStatic(field.getModifiers()) && field.trySetAccessible())
                .toList();
        specimen.withReached()
                .flatMap(each -> each.members().stream())
                .flatMap(member -> Inputs.names(member, true).stream())
                .forEach(name -> spellings.addAll(List.of(name, "in_" + name, name + "_in")));
        Stream.of("kind", "label", "code", "children", "parent", "extra")
                .forEach(name -> spellings.addAll(List.of(name, StringUtils.capitalize(name))));
    }

    void run(long seed) {
        Random seeds = new Random(seed + specimen.name().hashCode());
        List<Class<?>> concrete = Modifier.isAbstract(type.getModifiers()) ? catalogue.subtypesOf(type) : List.of(type);
        Json readable = null;
        for (Fill fill : FILLS) {
            Filler.Sample sample =
                    Filler.sample(catalogue, concrete.get(seeds.nextInt(concrete.size())), fill, seeds.nextLong());
            Optional<Written> written = write("one value", sample.value(), sample.classes());
            if (written.isPresent()
                    && read(new Inputs.Input("Jackson's output", written.get().text()))) {
                readable = written.get().json();
            }
            if (fill == Fill.FLAT) {
                write(
                        "twice in an untyped list",
                        new ArrayList<>(List.of(sample.value(), sample.value())),
                        sample.classes());
            }
        }
        Inputs.of(specimen, isRenamed(), readable).forEach(this::read);
    }

    private record Written(String text, Json json) {}

    private Optional<Written> write(String purpose, Object value, Set<Class<?>> classes) {
        Written expected;
        try {
            expected = written(applications.stock(), value);
        } catch (IOException | RuntimeException | StackOverflowError e) {
            tally.skip(Tally.Direction.WRITE, Messages.describe(e));
            boolean written = catchThrowable(() -> written(applications.ours(), value)) == null;
            HandOvers.Summary handedOver = applications.handOvers().since(1);
            if (Preset.EXACT && written) {
                tally.add(
                        new Tally.Case(
                                subject,
                                Tally.Direction.WRITE,
                                purpose,
                                Fields.show(value),
                                Messages.describe(e),
                                "written"),
                        List.of(Difference.of("succeeds where Jackson fails", "$", e, "")),
                        handedOver);
            }
            return Optional.empty();
        }
        List<Difference> differences;
        String ours;
        try {
            Written actual = written(applications.ours(), value);
            ours = actual.text();
            differences = JsonComparison.of(expected.json(), actual.json(), new Excuses(classes)).stream()
                    .map(hidden::excuseWritten)
                    .map(this::holdToNamingStrategy)
                    .toList();
            differences = Preset.withText(differences, expected.text(), ours);
        } catch (IOException | RuntimeException | StackOverflowError | LinkageError e) {
            ours = Messages.describe(e);
            differences = List.of(Difference.of("fails, " + Messages.gist(ours), "$", expected.text(), ours));
        }
        tally.add(
                new Tally.Case(subject, Tally.Direction.WRITE, purpose, Fields.show(value), expected.text(), ours),
                differences,
                applications.handOvers().since(1));
        return Optional.of(expected);
    }

    private Written written(Application side, Object value) throws IOException {
        byte[] bytes = side.write(value, subject.view());
        return new Written(new String(bytes, StandardCharsets.UTF_8), Json.parse(bytes));
    }

    /** A name that a strategy has made is not implicit. */
    private Difference holdToNamingStrategy(Difference difference) {
        boolean own =
                difference.path().lastIndexOf('.') == 1 && !specimen.traits().contains(Specimen.Trait.UNWRAPS);
        boolean made = subject.settings().hasNamingStrategy()
                || own && specimen.traits().contains(Specimen.Trait.NAMING_STRATEGY);
        return made && difference.kind().equals(Excuses.CAMEL_CASED_NAME)
                ? Difference.of(
                        "another case than the naming strategy's",
                        difference.path(),
                        difference.stock(),
                        difference.ours())
                : difference;
    }

    /** Returns whether Jackson read it. */
    private boolean read(Inputs.Input input) {
        Reading expected = readByStock(input.json());
        if (!expected.isOracle() || (Preset.EXACT && expected.failed())) {
            tally.skip(Tally.Direction.READ, expected.failure());
            // Jackson 2 keeps what it had resolved before it failed, so both mappers have to see the same.
            Reading ours = Reading.of(applications.ours(), input.json(), type, subject.view());
            HandOvers.Summary handedOver = applications.handOvers().since(1);
            if (Preset.EXACT && !expected.failsAs(ours)) {
                tally.add(
                        new Tally.Case(subject, Tally.Direction.READ, input.purpose(), input.json(), expected, ours),
                        List.of(Difference.of(
                                ours.failed() ? "fails otherwise" : "accepts, " + Messages.gist(expected.failure()),
                                "$",
                                expected,
                                ours)),
                        handedOver);
            }
            return false;
        }
        List<Object> staticsBefore = staticValues();
        Reading ours = Reading.of(applications.ours(), input.json(), type, subject.view());
        List<Difference> differences = new ArrayList<>(FieldComparison.of(staticsBefore, staticValues()).stream()
                .map(each -> Difference.of("a static field is set", each.path(), each.stock(), each.ours()))
                .toList());
        differences.addAll(new Respelling(this::readByStock, spellings, each -> excuse(each, input))
                .excuse(
                        expected.differencesOf(ours).stream()
                                .map(each -> excuse(each, input))
                                .toList(),
                        input.json(),
                        ours));
        tally.add(
                new Tally.Case(subject, Tally.Direction.READ, input.purpose(), input.json(), expected, ours),
                differences,
                applications.handOvers().since(1));
        return !expected.failed();
    }

    private Difference excuse(Difference difference, Inputs.Input input) {
        Difference inOrder =
                Excuses.lastOfTwo(Excuses.keptEntries(hidden.excuseRead(difference), input.json()), input.json());
        return Excuses.visibleDiscriminator(Excuses.repeatedName(inOrder, input.json()));
    }

    private Reading readByStock(String json) {
        return Reading.of(applications.stock(), json, type, subject.view());
    }

    private List<Object> staticValues() {
        return statics.stream()
                .map(field -> ReflectionUtils.getField(field, null))
                .toList();
    }

    private boolean isRenamed() {
        return subject.settings().hasNamingStrategy() || specimen.traits().contains(Specimen.Trait.NAMING_STRATEGY);
    }
}
