package dev.briskjson.benchmarks.http;

import dev.briskjson.benchmarks.jobs.Jobs;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Collections;
import java.util.concurrent.atomic.LongAdder;

/**
 * What one turn of load achieved.
 *
 * @param clientShare the part of all cores that the load generator took
 */
record Load(double requestsPerSecond, double clientShare) {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /** Repeats the request on every connection, and throws unless each response is a 200 with exactly this body. */
    static Load apply(int port, Request request, byte[] expected, int connections, Duration duration)
            throws IOException {
        LongAdder requests = new LongAdder();
        LongAdder clientNanos = new LongAdder();
        long start = System.nanoTime();
        Jobs.run(Collections.nCopies(connections, request), connections, repeated -> {
            long cpuBefore = THREADS.getCurrentThreadCpuTime();
            try (Connection connection = new Connection(port)) {
                do {
                    int status = connection.send(repeated);
                    if (status != 200 || !connection.bodyIs(expected)) {
                        throw new IOException("A response under load differs from the checked one; status " + status);
                    }
                    requests.increment();
                } while (System.nanoTime() - start < duration.toNanos());
            }
            clientNanos.add(THREADS.getCurrentThreadCpuTime() - cpuBefore);
        });
        double nanos = (double) (System.nanoTime() - start);
        return new Load(
                requests.sum() * 1e9 / nanos,
                clientNanos.sum() / nanos / Runtime.getRuntime().availableProcessors());
    }
}
