package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.error.JsonReadException;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageNotReadableException;

/**
 * The body of a request to this server that is not the JSON that its handler takes. It travels in an exception of exactly
 * Spring's class, because an application's messages go by that class's name.
 */
public final class RefusedBody implements HttpInputMessage {
    private final HttpInputMessage request;
    private final JsonReadException error;
    private final @Nullable Callable<?> again;

    RefusedBody(HttpInputMessage request, JsonReadException error, @Nullable Callable<?> again) {
        this.request = request;
        this.error = error;
        this.again = again;
    }

    /** Returns the body that an exception is about, or null if it is any other, such as a client's. */
    public static @Nullable RefusedBody of(Throwable thrown) {
        return thrown instanceof HttpMessageNotReadableException unreadable
                        && unreadable.getCause() instanceof JsonReadException
                        && unreadable.getHttpInputMessage() instanceof RefusedBody body
                ? body
                : null;
    }

    HttpMessageNotReadableException asException() {
        return new HttpMessageNotReadableException(Refusals.message(error), error, this);
    }

    /** Returns what is wrong, and where. */
    public JsonReadException error() {
        return error;
    }

    /** Has Jackson read the body too. Returns what Spring's own converter throws for it, or null if that takes it. */
    public @Nullable HttpMessageNotReadableException fromJackson() {
        try {
            if (again != null) {
                again.call();
            }
            return null;
        } catch (Exception e) {
            return e instanceof HttpMessageNotReadableException refusal ? refusal : null;
        }
    }

    @Override
    public HttpHeaders getHeaders() {
        return request.getHeaders();
    }

    @Override
    public InputStream getBody() throws IOException {
        return request.getBody();
    }
}
