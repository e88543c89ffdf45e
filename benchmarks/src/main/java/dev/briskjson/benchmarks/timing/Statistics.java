package dev.briskjson.benchmarks.timing;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Sums up figures that were taken once in each round. */
public final class Statistics {
    private Statistics() {}

    /**
     * The geometric mean, without the highest and lowest tenth. A drift that slows all turns of a round alike cancels in
     * a ratio of such means.
     */
    public static double typical(double[] values) {
        double[] logs = Arrays.stream(values).map(Math::log).sorted().toArray();
        int trimmed = logs.length / 10;
        return Math.exp(
                Arrays.stream(logs, trimmed, logs.length - trimmed).average().orElseThrow());
    }

    /** The middle value, or the mean of the two. */
    public static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** Two standard errors of the ratio, round by round, as a fraction; NaN after one round. */
    public static double uncertainty(double[] ones, double[] others) {
        double[] logs = IntStream.range(0, ones.length)
                .mapToDouble(i -> Math.log(ones[i] / others[i]))
                .toArray();
        double mean = Arrays.stream(logs).average().orElseThrow();
        double variance =
                Arrays.stream(logs).map(log -> (log - mean) * (log - mean)).sum() / (logs.length - 1);
        return 2 * Math.sqrt(variance / logs.length);
    }
}
