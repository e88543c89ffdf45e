package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.internal.io.DocumentTarget;
import dev.briskjson.internal.io.LevelCount;
import dev.briskjson.internal.text.BufferPool;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.server.ServletServerHttpResponse;

/** Holds a body back until it is finished or outgrows a limit. Until then the message is untouched. */
final class HeldOutput extends OutputStream implements DocumentTarget {
    /** Jetty sends a larger piece at once, where it would gather those of Jackson, which are of this size. */
    private static final int PIECE = 8000;

    private final HttpOutputMessage message;
    private final long limit;

    private final boolean mayDeclareLength;

    /** Buffers of the pool, of which all but the last are full. A small body comes whole in {@link #writeLast}, and is not held at all. */
    private @Nullable List<byte[]> held;

    private int heldInLast;

    private @Nullable OutputStream target;
    private @Nullable IOException targetFailure;
    private @Nullable LevelCount levels;
    private long count;

    HeldOutput(HttpOutputMessage message, long limit, boolean mayDeclareLength) {
        this.mayDeclareLength = mayDeclareLength;
        this.message = message;
        this.limit = limit;
    }

    long count() {
        return count;
    }

    /** Returns whether a part of the body has been passed on. */
    boolean isFlowing() {
        return target != null;
    }

    /** Throws what the connection threw, if it did: that is no failure of the body. */
    void rethrowConnectionFailure() throws IOException {
        if (targetFailure != null) {
            throw targetFailure;
        }
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (levels != null) {
            levels.take(bytes, offset, offset + length, 0);
        }
        count += length;
        if (count <= limit) {
            hold(bytes, offset, offset + length);
            return;
        }
        try {
            release().write(bytes, offset, length);
        } catch (IOException e) {
            targetFailure = e;
            throw e;
        }
    }

    private void hold(byte[] bytes, int from, int to) {
        if (held == null) {
            held = new ArrayList<>();
        }
        while (from < to) {
            if (held.isEmpty() || heldInLast == BufferPool.BUFFER_SIZE) {
                held.add(BufferPool.take());
                heldInLast = 0;
            }
            int taken = Math.min(to - from, BufferPool.BUFFER_SIZE - heldInLast);
            System.arraycopy(bytes, from, held.get(held.size() - 1), heldInLast, taken);
            heldInLast += taken;
            from += taken;
        }
    }

    /** Only our serializer calls this, and it watches the depth itself. */
    @Override
    public void writeLast(byte[] bytes, int length) throws IOException {
        if (count + length > limit) {
            write(bytes, 0, length);
            return;
        }
        count += length;
        try {
            finish();
            inPieces(release(), bytes, length);
        } catch (IOException e) {
            targetFailure = e;
            throw e;
        }
    }

    @Override
    public void flush() throws IOException {
        if (target != null) {
            try {
                // Spring 7 ignores a flush of the body's stream, which would hold up the lines of a stream.
                (limit < 0 && message instanceof Flushable response ? response : target).flush();
            } catch (IOException e) {
                targetFailure = e;
                throw e;
            }
        }
    }

    /** Returns the message as Jackson's converter gets it. Unless {@code levels} is null, it watches the depth. */
    HttpOutputMessage asMessage(@Nullable LevelCount levels) {
        this.levels = levels;
        return new HttpOutputMessage() {
            @Override
            public HttpHeaders getHeaders() {
                return message.getHeaders();
            }

            @Override
            public OutputStream getBody() {
                return HeldOutput.this;
            }
        };
    }

    /** Sends what is still held, if anything. If nothing has been sent before, the response may carry its length. */
    void finish() throws IOException {
        if (mayDeclareLength && !isFlowing() && message instanceof ServletServerHttpResponse response) {
            ContentLength.offer(response, count);
        }
        release();
    }

    private OutputStream release() throws IOException {
        if (target == null) {
            target = message.getBody();
            for (int i = 0; held != null && i < held.size(); i++) {
                inPieces(target, held.get(i), i < held.size() - 1 ? BufferPool.BUFFER_SIZE : heldInLast);
                BufferPool.give(held.get(i));
            }
            held = null;
        }
        return target;
    }

    /** A body that the container cannot gather anyway goes whole, which spares the container a copy. */
    private void inPieces(OutputStream target, byte[] bytes, int length) throws IOException {
        boolean goesWhole = length > PIECE
                && message instanceof ServletServerHttpResponse response
                && count > response.getServletResponse().getBufferSize();
        int piece = goesWhole ? length : PIECE;
        for (int from = 0; from < length; from += piece) {
            target.write(bytes, from, Math.min(piece, length - from));
        }
    }
}
