package dev.briskjson.autoconfigure.internal.http;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Flushes what a slow producer has written. The producer may block at any moment, so a second thread has to do it; a
 * fast one still fills whole buffers.
 */
final class TimelyOutput extends OutputStream {

    private static final long INTERVAL_MILLIS = 50;

    private final OutputStream target;
    private final CountDownLatch closed = new CountDownLatch(1);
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
            unflushed = started;
            if (!started) {
                started = true;
                // Filters act when a response is committed, and expect the request's own thread.
                target.flush();
                Thread flusher = new Thread(this::flushUntilClosed, "briskjson-ndjson-flusher");
                flusher.setDaemon(true);
                flusher.start();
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
            closed.countDown();
        } finally {
            lock.unlock();
        }
    }

    private void flushUntilClosed() {
        try {
            while (!closed.await(INTERVAL_MILLIS, TimeUnit.MILLISECONDS)) {
                flushIfNeeded();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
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
