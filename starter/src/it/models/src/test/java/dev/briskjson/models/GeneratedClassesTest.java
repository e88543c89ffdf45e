package dev.briskjson.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.models.generator.Compilation;
import dev.briskjson.models.generator.Fixtures;
import dev.briskjson.models.generator.Generator;
import dev.briskjson.models.generator.Specimen;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the starter to stock Jackson on random classes, under random settings. */
class GeneratedClassesTest {
    private static final long SEED = Long.getLong("generated.seed", 1);
    private static final int COUNT = Integer.getInteger("generated.count", 600);
    private static final String ONLY = System.getProperty("generated.only", ".*");
    private static final Path REPORT = Preset.report("generated.report", "target/generated-report.txt");
    private static final int SETTINGS = 12;
    private static final List<Class<?>> VIEWS =
            List.of(Fixtures.Open.class, Fixtures.Staff.class, Fixtures.Audit.class);

    private static final int RARE_SETTINGS = 5;
    private static final Tally TALLY = new Tally();

    /** The shares under the usual settings. */
    private static final Map<Tally.Direction, Served> SERVED = new EnumMap<>(Tally.Direction.class);

    private record Served(double inPart, double alone) {}

    @BeforeAll
    static void compare() throws IOException, URISyntaxException {
        Files.deleteIfExists(REPORT);
        List<Specimen> specimens = Generator.specimens(SEED, COUNT);
        Compilation compilation = new Compilation(specimens, BootLine.DATABIND);
        List<Settings> all = Settings.deal(SEED, SETTINGS);
        for (int turn = 0; turn < SETTINGS; turn++) {
            compareUnder(all.get(turn), turn, specimens, compilation);
        }
        TALLY.counts.forEach((direction, counts) ->
                SERVED.put(direction, new Served(counts.percentServed(), counts.percentServedAlone())));
        List<Settings> rare = Settings.dealRare(SEED, RARE_SETTINGS);
        for (int turn = 0; turn < RARE_SETTINGS; turn++) {
            compareUnder(rare.get(turn), SETTINGS + turn, specimens, compilation);
        }
        Files.write(REPORT, GeneratedReport.of(TALLY, SEED, COUNT).getBytes(StandardCharsets.UTF_8));
        System.out.println(GeneratedReport.summary(TALLY) + "See " + REPORT);
    }

    private static void compareUnder(Settings settings, int turn, List<Specimen> specimens, Compilation compilation) {
        Map<Class<?>, Class<?>> mixins = new HashMap<>();
        specimens.forEach(
                each -> compilation.mixin(each).ifPresent(mixin -> mixins.put(compilation.body(each), mixin)));
        List<String> properties = new ArrayList<>(settings.properties());
        // A line for each class would bury the summary.
        properties.add("logging.level.root=off");
        properties.add("logging.level.dev.briskjson=off");
        try (Applications both =
                Applications.start(properties, () -> List.of(BootLine.module(mixins, settings.removedMember())))) {
            for (int i = 0; i < specimens.size(); i++) {
                Specimen specimen = specimens.get(i);
                // Every class meets the default settings, and two or three of the others.
                if ((turn == 0 || (i + turn) % 5 == 0) && specimen.name().matches(ONLY)) {
                    new SpecimenTrial(new SpecimenTrial.Subject(specimen, settings, null), compilation, both, TALLY)
                            .run(SEED + turn);
                    // Under static typing Jackson fails only at its first try of some classes, and that has just been
                    // spent.
                    if (turn < SETTINGS
                            && (i % 10 == 0
                                    || specimen.withReached()
                                            .anyMatch(each -> each.source().contains("@JsonView")))) {
                        Class<?> view = VIEWS.get((i + turn) % VIEWS.size());
                        new SpecimenTrial(new SpecimenTrial.Subject(specimen, settings, view), compilation, both, TALLY)
                                .run(SEED + turn);
                    }
                }
            }
        }
    }

    @Test
    void nothingDiffersOrFails() {
        assertThat(TALLY.counts.get(Tally.Direction.READ).compared)
                .as("inputs compared")
                .isPositive();
        assertThat(TALLY.kinds.size())
                .as("kinds of difference with seed %d; see %s", SEED, REPORT)
                .isZero();
    }

    /** Otherwise classes that Jackson cannot use would pass. */
    @ParameterizedTest
    @EnumSource
    @DisabledIfSystemProperty(named = "generated.only", matches = ".+")
    void stockJacksonIsAnOracleForMostCases(Tally.Direction direction) {
        assertThat(TALLY.counts.get(direction).percentCompared())
                .as("percent compared")
                .isGreaterThanOrEqualTo(direction == Tally.Direction.WRITE ? 85 : 60);
    }

    /** Otherwise a starter that left everything to Jackson would pass. */
    @ParameterizedTest
    @EnumSource
    @DisabledIfSystemProperty(named = "generated.only", matches = ".+")
    void theStarterServesMostCases(Tally.Direction direction) {
        assertThat(SERVED.get(direction).inPart())
                .as("percent not left to Jackson whole")
                .isGreaterThanOrEqualTo(Preset.EXACT ? 70 : 80);
        assertThat(SERVED.get(direction).alone())
                .as("percent without a hand-over")
                .isGreaterThanOrEqualTo(62);
    }
}
