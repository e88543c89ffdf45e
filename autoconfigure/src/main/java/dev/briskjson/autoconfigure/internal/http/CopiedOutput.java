package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.autoconfigure.internal.shadow.Sampling;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpOutputMessage;

/** Keeps a copy of a body up to a limit, while it is sent or in place of that. */
final class CopiedOutput implements HttpOutputMessage {

    private final HttpOutputMessage message;
    private final long limit;
    private final boolean sends;
    private final ByteArrayOutputStream copy = new ByteArrayOutputStream();
    private boolean whole = true;
    private long nanosSending;

    CopiedOutput(HttpOutputMessage message, long limit, boolean sends) {
        this.message = message;
        this.limit = limit;
        this.sends = sends;
    }

    boolean isWhole() {
        return whole;
    }

    /** Returns the time spent on the connection, which is not the serializer's. */
    long nanosSending() {
        return nanosSending;
    }

    /** Returns the JSON behind its prefix, in UTF-8. */
    byte[] text(Charset charset, String prefix) {
        return prefix.isEmpty() && charset.equals(StandardCharsets.UTF_8)
                ? copy.toByteArray()
                : copy.toString(charset).substring(prefix.length()).getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public HttpHeaders getHeaders() {
        return message.getHeaders();
    }

    @Override
    public OutputStream getBody() throws IOException {
        long opening = System.nanoTime();
        OutputStream target = sends ? message.getBody() : OutputStream.nullOutputStream();
        nanosSending += System.nanoTime() - opening;
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                keep(bytes, offset, length);
                long start = System.nanoTime();
                target.write(bytes, offset, length);
                nanosSending += System.nanoTime() - start;
            }

            @Override
            public void flush() throws IOException {
                long start = System.nanoTime();
                target.flush();
                nanosSending += System.nanoTime() - start;
            }
        };
    }

    private void keep(byte[] bytes, int offset, int length) {
        whole &= (long) copy.size() + length <= limit;
        if (whole) {
            copy.write(bytes, offset, length);
        } else if (!sends) {
            throw new Sampling.Stop();
        }
    }
}
