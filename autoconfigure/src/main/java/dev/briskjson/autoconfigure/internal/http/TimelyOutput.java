package dev.briskjson.autoconfigure.internal.http;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.springframework.core.task.VirtualThreadTaskExecutor;

/**
 * Flushes what a slow producer has written. The producer may block at any moment, so another thread has to do it; a
 * fast one still fills whole buffers.
 */
final class TimelyOutput extends OutputStream {
    private static final long DELAY_MILLIS = 50;
    private static final String THREAD_NAME = "briskjson-ndjson-flusher";
    private static final int FIRST_WITH_VIRTUAL_THREADS = 21;

    /** A thread is taken only for the length of a flush. That blocks while a client does not read, so their number is not fixed. */
    private static final Executor LATER = CompletableFuture.delayedExecutor(
            DELAY_MILLIS,
            TimeUnit.MILLISECONDS,
            Runtime.version().feature() >= FIRST_WITH_VIRTUAL_THREADS
                    ? new VirtualThreadTaskExecutor(THREAD_NAME)
                    : Executors.newCachedThreadPool(work -> {
                        Thread thread = new Thread(null, work, THREAD_NAME, 0, false);
                        thread.setContextClassLoader(null);
                        thread.setDaemon(true);
                        return thread;
                    }));

    private final OutputStream target;
    private final Lock lock = new ReentrantLock();
    private boolean started;
    private boolean unflushed;
    private @Nullable IOException failure;

    TimelyOutput(OutputStream target) {
        this.target = target;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        lock.lock();
        try {
            if (failure != null) {
                throw failure;
            }
            target.write(bytes, offset, length);
            if (!started) {
                started = true;
                // Filters act when a response is committed, and expect the request's own thread.
                target.flush();
            } else if (!unflushed) {
                unflushed = true;
                LATER.execute(this::flushIfNeeded);
            }
        } finally {
            lock.unlock();
        }
    }

    /** Leaves the target open, and never touches it again. */
    @Override
    public void close() {
        lock.lock();
        try {
            unflushed = false;
        } finally {
            lock.unlock();
        }
    }

    private void flushIfNeeded() {
        lock.lock();
        try {
            if (unflushed) {
                unflushed = false;
                target.flush();
            }
        } catch (IOException e) {
            failure = e;
        } finally {
            lock.unlock();
        }
    }
}
