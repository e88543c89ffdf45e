package dev.briskjson.models;

import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.springframework.core.NestedExceptionUtils;

/** Puts the instances of one class through both applications. */
final class Trial {
    private static final List<Fill> FILLS =
            List.of(Fill.EMPTY, Fill.BLANK, Fill.FLAT, Fill.SPARSE, Fill.SPARSE, Fill.FULL, Fill.FULL);

    private final Class<?> type;
    private final Application stock;
    private final Application ours;
    private final List<Outcome.Finding> findings = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private int writes;
    private int reads;
    private final List<Runnable> failures = new ArrayList<>();

    Trial(Class<?> type, Application stock, Application ours) {
        this.type = type;
        this.stock = stock;
        this.ours = ours;
    }

    Outcome run(Catalogue catalogue, HandOvers handOvers) {
        // Seeded by the class, so that it gets the same instances when it is run alone.
        Random seeds = new Random(type.getName().hashCode());
        for (Fill fill : FILLS) {
            Filler.Sample sample = Filler.sample(catalogue, type, fill, seeds.nextLong());
            write(sample, fill).ifPresent(json -> read(json, fill));
        }
        HandOvers.Summary handedOver = handOvers.since(writes + reads);
        // These come last, since a body that both refuse is Jackson's by design.
        failures.forEach(Runnable::run);
        handOvers.since(0);
        return new Outcome(type, writes, reads, findings, skipped, handedOver);
    }

    private Optional<byte[]> write(Filler.Sample sample, Fill fill) {
        byte[] json;
        Json expected;
        try {
            json = stock.write(sample.value());
            expected = Json.parse(json);
        } catch (IOException | RuntimeException | StackOverflowError e) {
            skipped.add("write: " + Messages.describe(e));
            failures.add(() -> requireFailure("write", fill, e, () -> Json.parse(ours.write(sample.value()))));
            return Optional.empty();
        }
        writes++;
        Excuses excuses = new Excuses(sample.classes());
        compare("write", fill, expected, side -> {
            byte[] written = side.write(sample.value());
            return Preset.withText(
                    JsonComparison.of(expected, Json.parse(written), excuses),
                    new String(json, StandardCharsets.UTF_8),
                    new String(written, StandardCharsets.UTF_8));
        });
        return Optional.of(json);
    }

    private void read(byte[] json, Fill fill) {
        Object expected;
        try {
            expected = stock.read(json, type);
        } catch (IOException | RuntimeException | StackOverflowError e) {
            skipped.add("read: " + Messages.describe(e));
            failures.add(() -> requireFailure("read", fill, e, () -> ours.read(json, type)));
            return;
        }
        reads++;
        compare(
                "read",
                fill,
                new String(json, StandardCharsets.UTF_8),
                side -> FieldComparison.of(expected, side.read(json, type)));
    }

    /** Under the preset {@code jackson}, what fails on stock Boot has to fail with the starter. */
    private void requireFailure(String direction, Fill fill, Throwable stocks, ThrowingCallable ourTurn) {
        if (Preset.EXACT && catchThrowable(ourTurn) == null) {
            findings.add(new Outcome.Finding(
                    type,
                    direction,
                    fill,
                    Difference.of("succeeds where Jackson fails", "$", Messages.describe(stocks), "")));
        }
    }

    private interface Attempt {
        List<Difference> on(Application side) throws IOException;
    }

    private void compare(String direction, Fill fill, Object json, Attempt attempt) {
        List<Difference> differences = differences(attempt, ours, json);
        if (!differences.isEmpty()) {
            // Where Jackson disagrees with itself, as over a field that holds the time, there is no oracle.
            for (Difference unsteady : differences(attempt, stock, json)) {
                differences.removeIf(each -> each.path().equals(unsteady.path()));
                skipped.add(direction + ": a value changes from one call to the next, at " + unsteady.path());
            }
        }
        differences.forEach(each -> findings.add(new Outcome.Finding(type, direction, fill, each)));
    }

    private static List<Difference> differences(Attempt attempt, Application side, Object json) {
        try {
            return new ArrayList<>(attempt.on(side));
        } catch (IOException | RuntimeException | StackOverflowError | LinkageError e) {
            String path = Pattern.compile(" at (\\$\\S*)")
                    .matcher(Messages.describe(e))
                    .results()
                    .map(at -> at.group(1))
                    .findFirst()
                    .orElse("$");
            String cause = NestedExceptionUtils.getMostSpecificCause(e).toString();
            return new ArrayList<>(
                    List.of(Difference.of("fails, " + Messages.gist(Messages.describe(e)), path, json, cause)));
        }
    }
}
