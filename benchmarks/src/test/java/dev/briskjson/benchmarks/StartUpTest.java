package dev.briskjson.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.benchmarks.timing.StartUp;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class StartUpTest {
    @Test
    void everyLibraryGivesTheOrderBackInAFreshJvm() throws IOException {
        assertThat(StartUp.measure(1, List.of())).containsOnlyKeys(StartUp.LIBRARIES);
    }
}
