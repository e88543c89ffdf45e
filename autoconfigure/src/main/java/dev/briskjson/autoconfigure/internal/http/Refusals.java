package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.jackson.internal.JacksonErrors;

/** Words the exceptions for bodies that are not the JSON that was expected. */
public final class Refusals {
    private Refusals() {}

    /** A handler may pass on what a deserializer of the application has said, as it can on stock Boot. Our problem response does not. */
    public static String message(JsonReadException error) {
        String said = JacksonErrors.saidByADeserializer(error);
        return "Invalid JSON: " + error.getMessage() + (said == null ? "" : ": " + LoggedCause.oneLine(said));
    }
}
