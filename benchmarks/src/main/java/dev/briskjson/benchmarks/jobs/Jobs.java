package dev.briskjson.benchmarks.jobs;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Collection;
import java.util.Collections;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Does one job for each of several items, on several threads. */
public final class Jobs {
    public interface Job<T> {
        void run(T item) throws IOException;
    }

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        return thread;
    });

    private Jobs() {}

    /** Returns when all are done, and throws what a failed one threw. */
    public static <T> void run(Collection<? extends T> items, int atOnce, Job<T> job) throws IOException {
        Queue<T> waiting = new ConcurrentLinkedQueue<>(items);
        Callable<Boolean> work = () -> {
            for (T item = waiting.poll(); item != null; item = waiting.poll()) {
                job.run(item);
            }
            return true;
        };
        try {
            for (Future<Boolean> thread : THREADS.invokeAll(Collections.nCopies(atOnce, work))) {
                thread.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        }
    }
}
