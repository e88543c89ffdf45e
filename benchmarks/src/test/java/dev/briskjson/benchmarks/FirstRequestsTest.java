package dev.briskjson.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.benchmarks.many.Boot;
import dev.briskjson.benchmarks.many.Build;
import dev.briskjson.benchmarks.many.Contender;
import dev.briskjson.benchmarks.many.FirstRequests;
import dev.briskjson.benchmarks.many.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FirstRequestsTest {
    @Test
    void everyRouteIsCalledAndEveryFailureIsShown(@TempDir Path folder) throws IOException {
        Contender starter = Contender.of("starter", Build.current());
        // It looks for each body in a wrapper, and so refuses them all.
        Contender refusing = new Contender(
                "refusing", List.of(), List.of("-Dspring.jackson.deserialization.unwrap-root-value=true"));
        Contender broken = new Contender("broken", List.of(), List.of("-XX:NoSuchOption"));
        Setting setting = new Setting(
                Boot.FOUR, 1, List.of(), 1, List.of("-XX:TieredStopAtLevel=1", "-Dlogging.level.root=error"), folder);

        FirstRequests.Outcome outcome =
                FirstRequests.measure(setting, List.of(starter, refusing, broken), 1, progress -> {});

        assertThat(outcome.runs().get(starter)).singleElement().satisfies(run -> {
            assertThat(run.requestMillis()).hasSize(9);
            assertThat(run.failures()).isEmpty();
        });
        assertThat(outcome.hasFailures()).isTrue();
        assertThat(FirstRequestsReport.of(outcome))
                .contains("- broken is not timed")
                .containsPattern("failed requests, all JVMs +\\| +0 \\| +9 \\|")
                .containsPattern("- refusing failed on \\S+: status 400");
    }
}
