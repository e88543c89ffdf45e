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
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.HttpMessageNotWritableException;

/** Writes a client's requests and reads its responses. Failures go to the caller, who decides what to log. */
public final class ClientJsonConverter extends JsonMessageConverter {

    /** Creates the converter. */
    public ClientJsonConverter(ApplicationJson json) {
        super(json);
    }

    /** Lets the client follow a redirect or answer a challenge. */
    @Override
    public boolean canWriteRepeatedly(Object body, @Nullable MediaType contentType) {
        return !isLazy(body);
    }

    /** A client asks for the body only after it has sent the headers, so holding it back would gain nothing. */
    @Override
    long holdLimit(Object body) {
        return -1;
    }

    @Override
    boolean isChoosingWriter(@Nullable MediaType mediaType) {
        return true;
    }

    /** A client closes the response as soon as its body is converted, so the elements are read at once. */
    @Override
    Stream<?> deliver(IncomingElements elements) {
        return elements.readAll(sizeLimit()).stream();
    }

    @Override
    RuntimeException readFailure(JsonException failure, Type type, HttpInputMessage response) {
        return failure instanceof JsonReadException
                ? new HttpMessageNotReadableException("Invalid JSON: " + failure.getMessage(), failure, response)
                : new HttpMessageConversionException("Could not read " + type.getTypeName(), failure);
    }

    @Override
    RuntimeException writeFailure(RuntimeException failure, Type type, boolean partlySent) {
        return new HttpMessageNotWritableException("Could not write " + type.getTypeName(), failure);
    }
}
