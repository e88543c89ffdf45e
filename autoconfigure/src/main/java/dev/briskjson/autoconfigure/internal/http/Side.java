package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.error.JsonException;
import dev.briskjson.error.JsonReadException;
import java.lang.reflect.Type;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;

/** What differs between a server and a client: what they hold back, and how they report failure. */
public interface Side {
    /** Returns how many bytes of this body are held back, or a negative number if it flows from the start. */
    long holdLimit(Object body);

    /** Returns the stream that the application gets for a body's elements. */
    Stream<?> deliver(IncomingElements elements);

    /**
     * Returns the exception for a body that could not be read.
     *
     * @param again has Jackson read the same body; null where it cannot
     */
    RuntimeException readFailure(
            JsonException failure, Type type, HttpInputMessage message, @Nullable Callable<?> again);

    /** Returns the exception for a merge patch whose mistake only shows when a handler applies it. */
    default RuntimeException lateReadFailure(JsonReadException error, Type type, HttpInputMessage message) {
        return readFailure(error, type, message, null);
    }

    /** Returns the exception for a body that could not be written, of which a part may have been sent. */
    RuntimeException writeFailure(RuntimeException failure, Type type, boolean partlySent);
}
