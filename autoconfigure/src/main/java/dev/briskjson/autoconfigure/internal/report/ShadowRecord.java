package dev.briskjson.autoconfigure.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What shadow mode has found for one type of body in one direction, in bounded memory. */
public final class ShadowRecord {

    /** A recursive type has paths without end. */
    public static final int MAX_DIFFERENCES = 50;

    private static final int TIMES_KEPT = 101;

    private final Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);
    private final Map<Difference, Long> differences = new LinkedHashMap<>();
    private final long[] jacksonNanos = new long[TIMES_KEPT];
    private final long[] ownNanos = new long[TIMES_KEPT];

    /** The first sample is not timed, because it builds the codecs. */
    private long timed = -1;

    /** The values of the counter's {@code outcome} tag. */
    public enum Outcome {
        SAME,
        DIFFERENT,
        SKIPPED
    }

    public synchronized void count(Outcome outcome) {
        counts.merge(outcome, 1L, Long::sum);
    }

    /** Counts a difference, and returns whether it is new and there was room for it. */
    public synchronized boolean add(Difference difference) {
        return (differences.containsKey(difference) || !isFull()) && differences.merge(difference, 1L, Long::sum) == 1;
    }

    public synchronized boolean isFull() {
        return differences.size() >= MAX_DIFFERENCES;
    }

    public synchronized void time(long jackson, long own) {
        if (timed >= 0) {
            jacksonNanos[(int) (timed % TIMES_KEPT)] = jackson;
            ownNanos[(int) (timed % TIMES_KEPT)] = own;
        }
        timed++;
    }

    synchronized BriskJsonEndpoint.Shadow describe(String afterSwitch) {
        List<BriskJsonEndpoint.Found> found = new ArrayList<>();
        differences.forEach((each, count) ->
                found.add(new BriskJsonEndpoint.Found(each.path(), each.kind(), each.remedy(), count)));
        return new BriskJsonEndpoint.Shadow(
                afterSwitch,
                counts.getOrDefault(Outcome.SAME, 0L),
                counts.getOrDefault(Outcome.DIFFERENT, 0L),
                counts.getOrDefault(Outcome.SKIPPED, 0L),
                medianMicros(jacksonNanos),
                medianMicros(ownNanos),
                found);
    }

    private @Nullable Double medianMicros(long[] nanos) {
        if (timed <= 0) {
            return null;
        }
        long[] sorted = Arrays.copyOf(nanos, (int) Math.min(timed, TIMES_KEPT));
        Arrays.sort(sorted);
        return Math.round(sorted[sorted.length / 2] / 100.0) / 10.0;
    }
}
