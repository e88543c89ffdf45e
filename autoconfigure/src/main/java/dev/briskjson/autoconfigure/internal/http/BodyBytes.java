package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.error.JsonTooLargeException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;

/** A body in memory, which can be read any number of times. */
public class BodyBytes implements HttpInputMessage {
    /** Up to here a declared length is believed. Beyond it, memory grows only with what has arrived. */
    private static final int LONGEST_BELIEVED = 256 * 1024;

    /** Above this, not every JVM can make an array. */
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 1024;

    final byte[] bytes;
    private final HttpHeaders headers;

    protected BodyBytes(HttpHeaders headers, byte[] bytes) {
        this.headers = headers;
        this.bytes = bytes;
    }

    /** Reads a body to its end. A filter may have changed it, so its declared length is only a guess. */
    static BodyBytes read(HttpInputMessage message, long sizeLimit) throws IOException {
        int limit = (int) Math.min(sizeLimit, LONGEST_ARRAY);
        if (message instanceof BodyBytes whole && whole.bytes.length <= limit) {
            return whole;
        }
        long declared = message.getHeaders().getContentLength();
        if (declared > limit) {
            throw tooLarge(limit);
        }
        InputStream body = message.getBody();
        byte[] bytes = new byte[(int) Math.min(declared < 0 ? Math.min(limit, 4096) : declared, LONGEST_BELIEVED)];
        int size = body.readNBytes(bytes, 0, bytes.length);
        for (int next; size == bytes.length && (next = body.read()) >= 0; ) {
            if (size == limit) {
                throw tooLarge(limit);
            }
            bytes = Arrays.copyOf(bytes, (int) Math.min(4L * size + 16, declared > size ? declared : limit));
            bytes[size++] = (byte) next;
            size += body.readNBytes(bytes, size, bytes.length - size);
        }
        return new BodyBytes(message.getHeaders(), size == bytes.length ? bytes : Arrays.copyOf(bytes, size));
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
        return new ByteArrayInputStream(bytes);
    }
}
