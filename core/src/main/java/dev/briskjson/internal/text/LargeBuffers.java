package dev.briskjson.internal.text;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Lends out arrays that are larger than those of {@link BufferPool}. They are held weakly: one is reused until the
 * garbage collector takes it, and never counts towards the live heap.
 */
public final class LargeBuffers {
    /** The largest array that every JVM can allocate. */
    public static final int MAX_SIZE = Integer.MAX_VALUE - 8;

    private static final int SLOT_COUNT = 16;
    private static final AtomicReferenceArray<@Nullable WeakReference<byte[]>> SLOTS =
            new AtomicReferenceArray<>(SLOT_COUNT);

    private LargeBuffers() {}

    /** Returns a buffer of at least twice the size, or else of {@link #MAX_SIZE}, with arbitrary content. */
    public static byte[] largerThan(int size) {
        int wanted = (int) Math.min(2L * Math.max(size, BufferPool.BUFFER_SIZE), MAX_SIZE);
        for (int slot = 0; slot < SLOT_COUNT; slot++) {
            WeakReference<byte[]> held = SLOTS.get(slot);
            byte[] buffer = held == null ? null : held.get();
            // One that is too small is dropped, which frees its slot for the buffer that takes its place.
            if (buffer != null && SLOTS.compareAndSet(slot, held, null) && buffer.length >= wanted) {
                return buffer;
            }
        }
        return new byte[wanted];
    }

    /** Takes back a buffer, which the caller must not touch again. */
    public static void give(byte[] buffer) {
        WeakReference<byte[]> given = new WeakReference<>(buffer);
        for (int slot = 0; slot < SLOT_COUNT; slot++) {
            WeakReference<byte[]> held = SLOTS.get(slot);
            if ((held == null || held.refersTo(null)) && SLOTS.compareAndSet(slot, held, given)) {
                return;
            }
        }
    }
}
