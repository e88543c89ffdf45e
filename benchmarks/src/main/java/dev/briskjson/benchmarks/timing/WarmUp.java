package dev.briskjson.benchmarks.timing;

import dev.briskjson.benchmarks.jobs.Jobs;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Exercises JVMs in short spells, each until its JIT compiler has gone quiet or a limit is reached. */
public final class WarmUp {
    /** A JVM to be warmed. */
    public interface Subject {
        /** Does all of the work that will be measured, for about this long. */
        void exercise(Duration duration) throws IOException;

        /** How long the JIT compiler has worked so far. */
        long compilingMillis() throws IOException;
    }

    private static final Duration SPELL = Duration.ofSeconds(1);

    /** A compilation counts only when it ends, so one quiet spell may merely lie inside a long one. */
    private static final int QUIET_SPELLS = 3;

    private static final Duration QUIET_COMPILING = SPELL.dividedBy(20);

    private final Subject subject;
    private Duration spent = Duration.ZERO;
    private long compilingMillis;
    private int quietSpells;

    private WarmUp(Subject subject) {
        this.subject = subject;
    }

    /** Warms the JVMs, so many at a time, and returns the longest time that one was given. */
    public static Duration run(Collection<? extends Subject> subjects, Duration limit, int atOnce) throws IOException {
        List<WarmUp> all = subjects.stream().map(WarmUp::new).toList();
        // A compiler works on while its JVM waits for the next spell, so spells in rounds waste no core.
        List<WarmUp> cold = all;
        while (!cold.isEmpty()) {
            Jobs.run(cold, atOnce, warmUp -> warmUp.spell(limit));
            cold = cold.stream().filter(warmUp -> !warmUp.isOver(limit)).toList();
        }
        return all.stream().map(warmUp -> warmUp.spent).max(Duration::compareTo).orElse(Duration.ZERO);
    }

    /** Warns of a JVM that cannot have been warm. A warm one compiles now and then, but not for a tenth of the time. */
    public static Optional<String> warning(String name, long compilingMillis, Duration measured) {
        return compilingMillis > measured.toMillis() / 10
                ? Optional.of("%s spent %d ms compiling while it was measured: raise --warmup."
                        .formatted(name, compilingMillis))
                : Optional.empty();
    }

    private void spell(Duration limit) throws IOException {
        Duration duration = Collections.min(List.of(SPELL, limit.minus(spent)));
        subject.exercise(duration);
        spent = spent.plus(duration);
        long total = subject.compilingMillis();
        quietSpells = total - compilingMillis <= QUIET_COMPILING.toMillis() ? quietSpells + 1 : 0;
        compilingMillis = total;
    }

    private boolean isOver(Duration limit) {
        return quietSpells >= QUIET_SPELLS || spent.compareTo(limit) >= 0;
    }
}
