package dev.briskjson.error;

import org.jspecify.annotations.Nullable;

/** The base of every exception that the serializer raises. A failing stream raises {@code UncheckedIOException}. */
public abstract class JsonException extends RuntimeException {
    JsonException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
