package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.error.JsonTooLargeException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.converter.HttpMessageConverter;

/**
 * Gives our size limit and our held response to the bodies that Jackson handles whole. Those stay with a subclass of
 * Spring's Jackson converter, because views, filters and an application's advice look for that class.
 */
public final class JacksonBodies {

    private final JsonMessageConverter owner;

    JacksonBodies(JsonMessageConverter owner) {
        this.owner = owner;
    }

    /** Makes the subclass for one version of Jackson. */
    public interface Converters {

        /** Returns whether this is a Jackson converter that the application gave a class or a mapper of its own. */
        boolean isApplications(HttpMessageConverter<?> converter);

        /** Returns the converter to put before {@code stock}, or null if that is not Jackson's. */
        @Nullable
        HttpMessageConverter<?> before(HttpMessageConverter<?> stock, JacksonBodies bodies);
    }

    /** Marks the subclasses. */
    public interface Held {}

    /** Jackson's writing of one body. */
    public interface Writing {
        /** Writes the body to this message. */
        void to(HttpOutputMessage message) throws IOException;
    }

    /** Returns the message with its body read, or refuses it as too large. */
    public HttpInputMessage limit(HttpInputMessage message, Type type) throws IOException {
        long limit = owner.sizeLimit();
        byte[] body = message.getHeaders().getContentLength() > limit
                ? null
                : message.getBody().readNBytes((int) Math.min(limit, Integer.MAX_VALUE - 9) + 1);
        if (body == null || body.length > limit) {
            throw owner.readFailure(new JsonTooLargeException(limit, "$", 1, 1), type, message);
        }
        return new ReadMessage(message.getHeaders(), new ByteArrayInputStream(body));
    }

    /** Runs {@code writing} on a held message. Only a {@code whole} body gets Content-Length, unlike an event or a part. */
    public void hold(Object body, boolean whole, HttpOutputMessage message, Writing writing) throws IOException {
        long holdLimit = owner.holdLimit(body);
        HeldOutput output = new HeldOutput(message, holdLimit);
        try {
            writing.to(new HeldMessage(message.getHeaders(), output));
        } catch (RuntimeException e) {
            output.rethrowConnectionFailure();
            throw owner.writeFailure(e, body.getClass(), output.isFlowing());
        }
        output.finish(whole && holdLimit >= 0);
    }

    private record ReadMessage(HttpHeaders headers, InputStream body) implements HttpInputMessage {
        @Override
        public HttpHeaders getHeaders() {
            return headers;
        }

        @Override
        public InputStream getBody() {
            return body;
        }
    }

    private record HeldMessage(HttpHeaders headers, OutputStream body) implements HttpOutputMessage {
        @Override
        public HttpHeaders getHeaders() {
            return headers;
        }

        @Override
        public OutputStream getBody() {
            return body;
        }
    }
}
