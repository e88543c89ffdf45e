package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.error.JsonException;
import dev.briskjson.error.JsonReadException;
import java.lang.reflect.Type;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.HttpMessageNotWritableException;

/** Writes a client's requests and reads its responses. Failures go to the caller, who decides what to log. */
record ClientSide(long sizeLimit) implements Side {
    /** A client asks for the body only after it has sent the headers, so holding it back would gain nothing. */
    @Override
    public long holdLimit(Object body) {
        return -1;
    }

    /** A client closes the response as soon as its body is converted, so the elements are read at once. */
    @Override
    public Stream<?> deliver(IncomingElements elements) {
        return elements.readAll(sizeLimit).stream();
    }

    @Override
    public RuntimeException readFailure(
            JsonException failure, Type type, HttpInputMessage response, @Nullable Callable<?> again) {
        return failure instanceof JsonReadException error
                ? new HttpMessageNotReadableException(Refusals.message(error), failure, response)
                : new HttpMessageConversionException("Could not read " + type.getTypeName(), failure);
    }

    @Override
    public RuntimeException writeFailure(RuntimeException failure, Type type, boolean partlySent) {
        return failure instanceof HttpMessageConversionException
                ? failure
                : new HttpMessageNotWritableException("Could not write " + type.getTypeName(), failure);
    }
}
