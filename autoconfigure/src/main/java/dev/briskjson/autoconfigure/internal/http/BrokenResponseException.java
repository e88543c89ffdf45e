package dev.briskjson.autoconfigure.internal.http;

import org.springframework.http.converter.HttpMessageNotWritableException;

/** Writing failed after a part of the response had been passed on. */
public final class BrokenResponseException extends HttpMessageNotWritableException {
    BrokenResponseException(Throwable cause) {
        super("Could not write the rest of the JSON response", cause);
    }
}
