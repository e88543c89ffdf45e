package dev.briskjson.internal.text;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Lends out byte arrays of one size. The slots are shared and few, so virtual threads reuse them too and the pool never
 * holds more than 4 MB. A miss allocates, which lets a converter re-enter the serializer.
 */
public final class BufferPool {
    public static final int BUFFER_SIZE = 32 * 1024;

    private static final int SLOT_COUNT = 128;
    private static final AtomicReferenceArray<byte @Nullable []> SLOTS = new AtomicReferenceArray<>(SLOT_COUNT);

    private BufferPool() {}

    /** Returns a buffer with arbitrary content. */
    public static byte[] take() {
        int home = home();
        for (int i = 0; i < SLOT_COUNT; i++) {
            int slot = (home + i) & (SLOT_COUNT - 1);
            if (SLOTS.getPlain(slot) != null) {
                byte[] buffer = SLOTS.getAndSet(slot, null);
                if (buffer != null) {
                    return buffer;
                }
            }
        }
        return new byte[BUFFER_SIZE];
    }

    /** Takes back a buffer from {@link #take()}, which the caller must not touch again. */
    public static void give(byte[] buffer) {
        int home = home();
        for (int i = 0; i < SLOT_COUNT; i++) {
            int slot = (home + i) & (SLOT_COUNT - 1);
            if (SLOTS.getPlain(slot) == null) {
                // A race here only drops one of two buffers.
                SLOTS.setRelease(slot, buffer);
                return;
            }
        }
    }

    /** Takes back a buffer from {@link #take()} or from {@link LargeBuffers}. */
    public static void giveAnySize(byte[] buffer) {
        if (buffer.length == BUFFER_SIZE) {
            give(buffer);
        } else {
            LargeBuffers.give(buffer);
        }
    }

    /** Sixteen references share a cache line, so a stride of 17 puts neighbouring threads on different lines. */
    private static int home() {
        return (int) Thread.currentThread().getId() * 17;
    }
}
