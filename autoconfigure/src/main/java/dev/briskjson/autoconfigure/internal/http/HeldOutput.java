package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.internal.io.LevelCount;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.server.ServletServerHttpResponse;

/** Holds a body back until it is finished or outgrows a limit. Until then the message is untouched. */
final class HeldOutput extends OutputStream {
    /** Jetty sends a larger piece at once, where it would gather those of Jackson, which are of this size. */
    private static final int PIECE = 8000;

    private final HttpOutputMessage message;
    private final long limit;

    /** The serializer writes in large chunks, so each is copied once and a small body is a single array. */
    private final List<byte[]> held = new ArrayList<>(1);

    private @Nullable OutputStream target;
    private @Nullable IOException targetFailure;
    private @Nullable LevelCount levels;
    private long count;

    HeldOutput(HttpOutputMessage message, long limit) {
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
            held.add(Arrays.copyOfRange(bytes, offset, offset + length));
            return;
        }
        try {
            release().write(bytes, offset, length);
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

    /** Sends what is held. If that is all, and the body is {@code whole}, the response may carry its length. */
    void finish(boolean whole) throws IOException {
        if (whole && !isFlowing() && message instanceof ServletServerHttpResponse response) {
            ContentLength.offer(response, count);
        }
        release();
    }

    private OutputStream release() throws IOException {
        if (target == null) {
            target = message.getBody();
            for (byte[] chunk : held) {
                for (int from = 0; from < chunk.length; from += PIECE) {
                    target.write(chunk, from, Math.min(PIECE, chunk.length - from));
                }
            }
            held.clear();
        }
        return target;
    }
}
