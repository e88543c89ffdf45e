package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonTooLargeException;
import dev.briskjson.internal.io.HeldBytes;
import dev.briskjson.internal.text.BufferPool;
import dev.briskjson.internal.text.LargeBuffers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;

/** A body in memory, which can be read any number of times. */
public class BodyBytes implements HttpInputMessage {
    /** Up to here a declared length is believed. Beyond it, memory grows only with what has arrived. */
    private static final int LONGEST_BELIEVED = 256 * 1024;

    /** Above this, not every JVM can make an array. */
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 1024;

    private final HttpHeaders headers;
    private final int size;

    /** Starts with the body. If it is longer than the body, it is the borrowed buffer. */
    private byte[] bytes;

    /** The buffer that has to go back to its pool, if any. */
    private byte @Nullable [] borrowed;

    protected BodyBytes(HttpHeaders headers, byte[] bytes) {
        this(headers, bytes, bytes.length);
    }

    private BodyBytes(HttpHeaders headers, byte[] bytes, int size) {
        this.headers = headers;
        this.bytes = bytes;
        this.size = size;
    }

    int size() {
        return size;
    }

    /** Returns an array of the body alone. From then on the body no longer needs the buffer that it was lent. */
    byte[] bytes() {
        if (bytes.length != size) {
            bytes = Arrays.copyOf(bytes, size);
        }
        return bytes;
    }

    @Nullable
    Object readBy(JsonSerializer json, Type type) {
        return bytes.length == size
                ? json.deserialize(bytes, type)
                : json.deserialize(new HeldBytes(bytes, size), type);
    }

    /** Gives the borrowed buffer back. The body is of no use afterwards, unless {@link #bytes} has been called. */
    void giveBack() {
        if (borrowed != null) {
            BufferPool.giveAnySize(borrowed);
            borrowed = null;
        }
    }

    /**
     * Reads a body to its end, and leaves it to the caller to call {@link #giveBack}. A filter may have changed the body, so its declared
     * length is only a guess.
     *
     * @param inPlace whether {@link #readBy} will read the body, which needs no array of the exact size
     */
    static BodyBytes read(HttpInputMessage message, long sizeLimit, boolean inPlace) throws IOException {
        int limit = (int) Math.min(sizeLimit, LONGEST_ARRAY);
        if (message instanceof BodyBytes whole && whole.size <= limit) {
            return whole;
        }
        long declared = message.getHeaders().getContentLength();
        if (declared > limit) {
            throw tooLarge(limit);
        }
        InputStream body = message.getBody();
        byte[] borrowed = borrow(declared, inPlace);
        byte[] bytes = borrowed != null ? borrowed : new byte[(int) Math.min(declared, LONGEST_BELIEVED)];
        int size = body.readNBytes(bytes, 0, Math.min(bytes.length, limit));
        for (int next; size == Math.min(bytes.length, limit) && (next = body.read()) >= 0; ) {
            if (size == limit) {
                throw tooLarge(limit);
            }
            bytes = Arrays.copyOf(bytes, (int) Math.min(4L * size + 16, declared > size ? declared : limit));
            bytes[size++] = (byte) next;
            size += body.readNBytes(bytes, size, bytes.length - size);
        }
        boolean isKept = bytes == borrowed ? size < bytes.length : size == bytes.length;
        BodyBytes read = new BodyBytes(message.getHeaders(), isKept ? bytes : Arrays.copyOf(bytes, size), size);
        read.borrowed = borrowed;
        return read;
    }

    /** Returns a pooled buffer that is longer than the declared length, or null if the body is better off in an array of its own. */
    private static byte @Nullable [] borrow(long declared, boolean inPlace) {
        if (declared < BufferPool.BUFFER_SIZE) {
            return BufferPool.take();
        }
        return inPlace && declared < LONGEST_BELIEVED
                ? LargeBuffers.largerThan(Integer.highestOneBit((int) declared))
                : null;
    }

    private static JsonTooLargeException tooLarge(int limit) {
        return new JsonTooLargeException(limit, "$", 1, 1);
    }

    @Override
    public HttpHeaders getHeaders() {
        return headers;
    }

    @Override
    public InputStream getBody() {
        return new ByteArrayInputStream(bytes());
    }
}
