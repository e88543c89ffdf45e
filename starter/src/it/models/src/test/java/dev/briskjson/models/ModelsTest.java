package dev.briskjson.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

/** Holds the starter to stock Jackson on the model classes of published libraries. */
class ModelsTest {
    private static final Path REPORT = Preset.report("models.report", "target/report.txt");

    private static List<Outcome> outcomes;

    @BeforeAll
    static void compare() throws Exception {
        Files.deleteIfExists(REPORT);
        Catalogue catalogue = Catalogue.scan();
        Pattern only = Pattern.compile(System.getProperty("models.only", ""));
        try (Applications both = Applications.start(List.of(), List::of);
                StarterLog log = new StarterLog()) {
            outcomes = catalogue.classes().stream()
                    .filter(type -> only.matcher(type.getName()).find())
                    .map(type -> new Trial(type, both.stock(), both.ours()).run(catalogue, both.handOvers()))
                    .toList();
            assertThat(outcomes).as("classes that match %s", only).isNotEmpty();
            // A shortened example may end in half a character, which getBytes replaces.
            Files.write(REPORT, Report.of(outcomes, log.lines()).getBytes(StandardCharsets.UTF_8));
        }
        System.out.print(Report.summary(outcomes));
        System.out.println("See " + REPORT);
    }

    /** Otherwise a filler that made nothing usable would pass the other tests. */
    @Test
    @DisabledIfSystemProperty(named = "models.only", matches = ".+")
    void stockJacksonIsAnOracleForMostClasses() {
        assertThat(percent(outcomes, each -> each.writes() > 0))
                .as("percent compared in writing")
                .isGreaterThanOrEqualTo(95);
        // Jackson 3 cannot read the classes whose builders are declared for Jackson 2.
        assertThat(percent(outcomes, each -> each.reads() > 0))
                .as("percent compared in reading")
                .isGreaterThanOrEqualTo(80);
    }

    @Test
    void noClassDiffersOrFails() {
        assertThat(outcomes.stream().filter(Outcome::differs).count())
                .as("classes that differ or fail; see %s", REPORT)
                .isZero();
    }

    @Test
    void fewClassesGoToJacksonWhole() {
        assertThat(percentWith(HandOvers.Extent.WHOLE))
                .as("percent whole to Jackson")
                .isLessThanOrEqualTo(3);
    }

    @Test
    void mostClassesNeedNoHandOver() {
        assertThat(percentWith(HandOvers.Extent.NONE))
                .as("percent without a hand-over")
                .isGreaterThanOrEqualTo(80);
    }

    private static double percentWith(HandOvers.Extent extent) {
        return percent(
                outcomes.stream().filter(each -> each.writes() > 0).toList(),
                each -> each.handOvers().extent() == extent);
    }

    private static double percent(List<Outcome> all, Predicate<Outcome> test) {
        return 100.0 * all.stream().filter(test).count() / all.size();
    }
}
