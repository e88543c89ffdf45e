package dev.briskjson.benchmarks.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class WarmUpTest {
    @Test
    void eachJvmIsWarmedUntilItStaysQuietOrReachesTheLimit() throws IOException {
        Compiling quiet = new Compiling(spell -> spell <= 2 ? 900 : 10);
        Compiling pausing = new Compiling(spell -> spell == 1 || spell == 4 ? 2000 : 0);
        Compiling restless = new Compiling(spell -> 500);

        Duration longest = WarmUp.run(List.of(quiet, pausing, restless), Duration.ofSeconds(12), 2);

        assertThat(List.of(quiet.spells, pausing.spells, restless.spells)).containsExactly(5, 7, 12);
        assertThat(longest).hasSeconds(12);
    }

    private static final class Compiling implements WarmUp.Subject {
        private final IntUnaryOperator millisInSpell;
        private int spells;
        private long millis;

        Compiling(IntUnaryOperator millisInSpell) {
            this.millisInSpell = millisInSpell;
        }

        @Override
        public void exercise(Duration duration) {
            millis += millisInSpell.applyAsInt(++spells);
        }

        @Override
        public long compilingMillis() {
            return millis;
        }
    }
}
