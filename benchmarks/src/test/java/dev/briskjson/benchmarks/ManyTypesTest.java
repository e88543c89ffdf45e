package dev.briskjson.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.benchmarks.libraries.Library;
import dev.briskjson.benchmarks.many.Boot;
import dev.briskjson.benchmarks.many.Figure;
import dev.briskjson.benchmarks.many.ManyTypes;
import dev.briskjson.benchmarks.many.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManyTypesTest {
    @Test
    void onlyALibraryThatGetsEveryClassRightIsTimed(@TempDir Path folder) throws IOException {
        Setting setting = new Setting(Boot.FOUR, 2, List.of(), 1, List.of("-XX:TieredStopAtLevel=1"), folder);
        ManyTypes.Outcome outcome = ManyTypes.measure(setting, List.of(Library.DSL_JSON, Library.BRISK), 4);

        assertThat(outcome.classes().values()).hasSizeGreaterThanOrEqualTo(8).containsOnly(2L);
        assertThat(outcome.byPublisher().keySet()).isEqualTo(outcome.classes().keySet());
        // DSL-JSON knows neither these classes nor Jackson's annotations.
        assertThat(outcome.wrong()).containsOnlyKeys(Library.DSL_JSON);
        assertThat(outcome.medians()).containsOnlyKeys(Library.BRISK);
        assertThat(outcome.medians().get(Library.BRISK)).containsOnlyKeys(Figure.values());
    }
}
