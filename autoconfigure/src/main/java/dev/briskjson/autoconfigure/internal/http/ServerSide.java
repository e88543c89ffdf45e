package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.error.JsonException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTooLargeException;
import java.lang.reflect.Type;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.server.ResponseStatusException;

/**
 * Reads requests and writes responses. An exception's message can reach the caller, so whatever concerns the
 * application's own classes goes to the log and the cause only.
 *
 * @param bufferLimit the largest response that is finished before it is sent
 * @param isJacksonPreset whether the preset is {@code jackson}
 */
record ServerSide(long bufferLimit, boolean isJacksonPreset) implements Side {

    @Override
    public long holdLimit(Object body) {
        return !JsonBodies.isLazy(body) ? bufferLimit : isJacksonPreset ? 0 : -1;
    }

    @Override
    public Stream<?> deliver(IncomingElements elements) {
        if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes request) {
            // A handler may stop early and not close the stream.
            Runnable end = () -> {
                if (!request.getRequest().isAsyncStarted()) {
                    elements.end(true);
                }
            };
            request.registerDestructionCallback(
                    IncomingElements.class.getName() + System.identityHashCode(elements),
                    end,
                    RequestAttributes.SCOPE_REQUEST);
        }
        return elements.stream();
    }

    @Override
    public RuntimeException readFailure(
            JsonException failure, Type type, HttpInputMessage request, @Nullable Callable<?> again) {
        FailureLog.ofRequest(failure, type);
        if (!(failure instanceof JsonReadException error)) {
            return new HttpMessageConversionException("Could not read JSON", failure);
        }
        // That preset has no problem response, which would otherwise set this status.
        return isJacksonPreset && error instanceof JsonTooLargeException
                ? new ResponseStatusException(HttpStatusCode.valueOf(413), error.getMessage(), error)
                : new RefusedBody(request, error, again).asException();
    }

    @Override
    public RuntimeException writeFailure(RuntimeException failure, Type type, boolean partlySent) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (RefusedBody.of(cause) != null) {
                // The response was made from the request's stream, as that was read.
                return (RuntimeException) cause;
            }
        }
        FailureLog.ofResponse(failure, type);
        if (partlySent) {
            return new BrokenResponseException(failure);
        }
        return failure instanceof HttpMessageConversionException
                ? failure
                : new HttpMessageNotWritableException("Could not write JSON", failure);
    }
}
