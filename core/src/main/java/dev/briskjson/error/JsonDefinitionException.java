package dev.briskjson.error;

import org.jspecify.annotations.Nullable;

/** A class or converter is wrong, whatever the input. The message names the class, the member and the remedy. */
public final class JsonDefinitionException extends JsonException {
    /** Creates the error. */
    public JsonDefinitionException(String message) {
        super(message, null);
    }

    /** Creates the error with its cause. */
    public JsonDefinitionException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
