package dev.briskjson.robustness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** Keeps the fuzz target working between runs of the fuzzer. */
class FuzzTargetTest {
    @Test
    void theSamplesAreValidAndReachEveryMember() {
        Everything.SAMPLES.forEach(sample -> AllEngines.WEB.read(sample, Everything.class));
        assertThat(Everything.class.getFields())
                .allSatisfy(
                        field -> assertThat(String.join("", Everything.SAMPLES)).contains('"' + field.getName()));
    }

    /** Otherwise a build in which the processor had not run would pass for a test of its code. */
    @Test
    void everyEngineTakesPart() {
        assertThat(AllEngines.WEB.each()).hasSize(Integer.getInteger("engines", 3));
    }

    @Test
    void damagedSeedsPassItsChecks() {
        Random random = new Random(21);
        for (byte[] seed : FuzzTarget.seeds()) {
            FuzzTarget.fuzzerTestOneInput(seed);
            for (int i = 0; i < 15; i++) {
                byte[] damaged = Damage.to(seed, random);
                assertThatCode(() -> FuzzTarget.fuzzerTestOneInput(damaged))
                        .as(() -> new String(damaged, UTF_8))
                        .doesNotThrowAnyException();
            }
        }
    }
}
