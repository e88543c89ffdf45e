package dev.briskjson.autoconfigure.internal.http;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.util.StreamUtils;

/** A body that was read ahead up to a limit. Its reader gets the same bytes, and the same failure, as without that. */
final class CopiedInput implements HttpInputMessage {

    private final HttpInputMessage message;
    private final ByteArrayOutputStream ahead = new ByteArrayOutputStream();
    private final InputStream body;
    private boolean ended;

    CopiedInput(HttpInputMessage message, int limit) throws IOException {
        this.message = message;
        InputStream source = message.getBody();
        InputStream rest = message.getHeaders().getContentLength() > limit ? source : readAhead(source, limit);
        // The sequence closes what it has read to its end, which is for Spring to do.
        body = new SequenceInputStream(new ByteArrayInputStream(ahead.toByteArray()), StreamUtils.nonClosing(rest));
    }

    private InputStream readAhead(InputStream source, int limit) {
        byte[] chunk = new byte[8192];
        try {
            while (!ended && ahead.size() <= limit) {
                int count = source.read(chunk);
                ended = count < 0;
                ahead.write(chunk, 0, Math.max(count, 0));
            }
            return ended ? InputStream.nullInputStream() : source;
        } catch (IOException failure) {
            return new InputStream() {
                @Override
                public int read() throws IOException {
                    throw failure;
                }

                @Override
                public int read(byte[] bytes, int offset, int length) throws IOException {
                    throw failure;
                }
            };
        }
    }

    /** Returns null if the body is longer than the limit, or broke off. */
    @Nullable
    BodyBytes whole() {
        return ended ? new BodyBytes(getHeaders(), ahead.toByteArray()) : null;
    }

    @Override
    public HttpHeaders getHeaders() {
        return message.getHeaders();
    }

    @Override
    public InputStream getBody() {
        return body;
    }
}
