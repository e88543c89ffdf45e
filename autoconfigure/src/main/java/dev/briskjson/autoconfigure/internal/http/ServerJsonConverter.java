package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.error.JsonException;
import dev.briskjson.error.JsonReadException;
import java.lang.reflect.Type;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * Reads requests and writes responses. An exception's message can reach the caller, so whatever concerns the
 * application's own classes goes to the log and the cause only.
 */
public final class ServerJsonConverter extends JsonMessageConverter {
    private final long bufferLimit;

    /** Creates a converter that finishes responses of up to {@code bufferLimit} bytes before it sends them. */
    public ServerJsonConverter(ApplicationJson json, long bufferLimit) {
        super(json);
        this.bufferLimit = bufferLimit;
    }

    @Override
    long holdLimit(Object body) {
        return isLazy(body) ? -1 : bufferLimit;
    }

    @Override
    boolean isChoosingWriter(@Nullable MediaType mediaType) {
        return mediaType != null;
    }

    @Override
    Stream<?> deliver(IncomingElements elements) {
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
    RuntimeException readFailure(JsonException failure, Type type, HttpInputMessage request) {
        if (!(failure instanceof JsonReadException error)) {
            logger.error("Cannot read a request body of type " + type.getTypeName(), failure);
            return new HttpMessageConversionException("Could not read JSON", failure);
        }
        if (error.getCause() != null) {
            logger.warn(
                    "Refused a request body of type " + type.getTypeName() + ": " + error.getMessage(),
                    LoggedCause.of(error.getCause()));
        } else if (logger.isDebugEnabled()) {
            logger.debug("Refused a request body of type " + type.getTypeName() + ": " + error.getMessage());
        }
        return new InvalidRequestBodyException(error, request);
    }

    @Override
    RuntimeException writeFailure(RuntimeException failure, Type type, boolean partlySent) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InvalidRequestBodyException invalid) {
                // The response was made from the request's stream, as that was read.
                return invalid;
            }
        }
        logger.error("Cannot write a response body of type " + type.getTypeName(), failure);
        return partlySent
                ? new BrokenResponseException(failure)
                : new HttpMessageNotWritableException("Could not write JSON", failure);
    }
}
