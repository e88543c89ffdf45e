package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.error.JsonReadException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** The body of a request to this server is not the JSON that its handler takes. A client never raises this. */
public final class InvalidRequestBodyException extends HttpMessageNotReadableException {
    private final JsonReadException error;
    private final transient @Nullable Callable<?> again;

    InvalidRequestBodyException(JsonReadException error, HttpInputMessage request, @Nullable Callable<?> again) {
        super("Invalid JSON: " + error.getMessage(), error, request);
        this.error = error;
        this.again = again;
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
}
