package dev.briskjson.autoconfigure.internal.reactive;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.buffer.DataBufferLimitException;

/** The pieces of one body, up to a limit. */
final class Gathering {

    private final long limit;
    private final List<byte[]> pieces = new ArrayList<>();
    private long size;

    /** A negative limit is none. */
    Gathering(long limit) {
        this.limit = limit < 0 ? Integer.MAX_VALUE : Math.min(limit, Integer.MAX_VALUE);
    }

    void add(byte[] piece) {
        size += piece.length;
        if (size > limit) {
            // In Spring's words, since shadow mode passes this on.
            throw new DataBufferLimitException("Exceeded limit on max bytes to buffer : " + limit);
        }
        pieces.add(piece);
    }

    /** Returns null if no piece came. */
    byte @Nullable [] whole() {
        if (pieces.size() < 2) {
            return pieces.isEmpty() ? null : pieces.get(0);
        }
        ByteBuffer whole = ByteBuffer.allocate((int) size);
        pieces.forEach(whole::put);
        return whole.array();
    }
}
