package dev.briskjson.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.benchmarks.libraries.Library;
import dev.briskjson.benchmarks.many.Figure;
import dev.briskjson.benchmarks.many.ManyTypes;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ManyTypesTest {
    @Test
    void onlyALibraryThatGetsEveryClassRightIsTimed() throws IOException {
        ManyTypes.Outcome outcome = ManyTypes.measure(
                List.of(Library.DSL_JSON, Library.BRISK), 2, 4, 1, List.of("-XX:TieredStopAtLevel=1"));

        assertThat(outcome.classes()).isEqualTo(10);
        // DSL-JSON knows neither these classes nor Jackson's annotations.
        assertThat(outcome.wrong()).containsOnlyKeys(Library.DSL_JSON);
        assertThat(outcome.medians()).containsOnlyKeys(Library.BRISK);
        assertThat(outcome.medians().get(Library.BRISK)).containsOnlyKeys(Figure.values());
    }
}
