package dev.briskjson.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.benchmarks.cases.Case;
import dev.briskjson.benchmarks.cases.Row;
import dev.briskjson.benchmarks.cases.Workload;
import dev.briskjson.benchmarks.many.Build;
import dev.briskjson.benchmarks.timing.Peak;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PeakTest {
    @Test
    void aJvmGivesTwoFiguresForEachDirection() throws IOException {
        List<Peak.Timing> timings = new Peak(Duration.ofMillis(10), List.of())
                .measure(Map.of("now", Build.current().core()), List.of(Workload.ORDER), 1);
        assertThat(timings)
                .extracting(each -> each.row() + " " + each.isAtPeak())
                .containsExactly("read order false", "write order false", "read order true", "write order true");
    }

    @Test
    void theWorstJvmStandsBesideTheMedian() {
        Row row = new Row(Case.READ, Workload.ORDER);
        assertThat(PeakReport.of(List.of(
                        new Peak.Timing(row, "now", false, 30),
                        new Peak.Timing(row, "now", true, 9),
                        new Peak.Timing(row, "now", true, 10),
                        new Peak.Timing(row, "now", true, 20))))
                .containsPattern("read order \\| +3.00 \\(3.00\\) \\| +1.00 \\(2.00\\)");
    }
}
