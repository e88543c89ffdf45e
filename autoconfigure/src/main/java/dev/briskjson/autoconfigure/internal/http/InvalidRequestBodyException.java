package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.error.JsonReadException;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** The body of a request to this server is not the JSON that its handler takes. A client never raises this. */
public final class InvalidRequestBodyException extends HttpMessageNotReadableException {
    private final JsonReadException error;

    InvalidRequestBodyException(JsonReadException error, HttpInputMessage request) {
        super("Invalid JSON: " + error.getMessage(), error, request);
        this.error = error;
    }

    /** Returns what is wrong, and where. */
    public JsonReadException error() {
        return error;
    }
}
