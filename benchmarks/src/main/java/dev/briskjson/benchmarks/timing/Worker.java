package dev.briskjson.benchmarks.timing;

import com.sun.management.ThreadMXBean;
import dev.briskjson.benchmarks.cases.Row;
import dev.briskjson.benchmarks.cases.Task;
import dev.briskjson.benchmarks.cases.Tasks;
import dev.briskjson.benchmarks.jobs.Jobs;
import dev.briskjson.benchmarks.libraries.Library;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.Collections;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** The main class of a library's JVM. It checks or times a row when asked, and is idle in between. */
final class Worker {

    /** Followed by a row; answered with the fault, or an empty string. */
    static final int CHECK = 1;

    /** Followed by a row and the nanoseconds to run for; answered with a sample. */
    static final int TIME = 2;

    /** Answered with the milliseconds that the JIT compiler has worked so far. */
    static final int COMPILING = 3;

    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

    /** Holds a result, so that the compiler cannot drop the work. */
    static volatile @Nullable Object sink;

    private Worker() {}

    /** Takes the library's name and the socket that requests come from, and ends when that closes. */
    public static void main(String[] arguments) throws IOException {
        Tasks tasks = new Tasks(Library.valueOf(arguments[0])::open);
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(arguments[1]))) {
            DataInputStream in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
            for (int request = in.read(); request >= 0; request = in.read()) {
                switch (request) {
                    case CHECK ->
                        out.writeUTF(tasks.fault(Row.ofId(in.readUTF())).orElse(""));
                    case TIME -> {
                        Row row = Row.ofId(in.readUTF());
                        Sample sample = time(tasks.operation(row), row.kind().threads(), in.readLong());
                        out.writeDouble(sample.nanos());
                        out.writeDouble(sample.bytes());
                    }
                    case COMPILING -> out.writeLong(compilingMillis());
                    default -> throw new IOException("unknown request " + request);
                }
                out.flush();
            }
        }
    }

    private static long compilingMillis() {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        return compiler == null ? 0 : compiler.getTotalCompilationTime();
    }

    /** Threads share one start, so that one which waits for the other cannot seem to have run beside it. */
    static Sample time(Task.Operation operation, int threads, long nanos) throws IOException {
        long start = System.nanoTime();
        if (threads == 1) {
            return timeOnThisThread(operation, start, nanos);
        }
        Queue<Sample> samples = new ConcurrentLinkedQueue<>();
        Jobs.run(
                Collections.nCopies(threads, operation),
                threads,
                each -> samples.add(timeOnThisThread(each, start, nanos)));
        return new Sample(
                1 / samples.stream().mapToDouble(sample -> 1 / sample.nanos()).sum(),
                samples.stream().mapToDouble(Sample::bytes).sum() / threads);
    }

    private static Sample timeOnThisThread(Task.Operation operation, long start, long nanos) throws IOException {
        long allocatedBefore = THREADS.getCurrentThreadAllocatedBytes();
        long count = 0;
        long elapsed;
        do {
            // Batches grow with the count, so the clock is seldom read and the turn overruns by little.
            long batch = 1 + count / 16;
            sink = repeat(operation, batch);
            count += batch;
            elapsed = System.nanoTime() - start;
        } while (elapsed < nanos);
        long allocated = THREADS.getCurrentThreadAllocatedBytes() - allocatedBefore;
        return new Sample((double) elapsed / count, (double) allocated / count);
    }

    private static @Nullable Object repeat(Task.Operation operation, long times) throws IOException {
        Object result = null;
        for (long i = 0; i < times; i++) {
            result = operation.run();
        }
        return result;
    }
}
