package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.error.JsonException;
import dev.briskjson.error.JsonReadException;
import java.lang.reflect.Type;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** What a server logs of the bodies that fail. */
public final class FailureLog {
    private static final Log LOG = LogFactory.getLog(ServerSide.class);

    private FailureLog() {}

    public static void ofRequest(JsonException failure, Type type) {
        if (!(failure instanceof JsonReadException)) {
            LOG.error("Cannot read a request body of type " + type.getTypeName(), failure);
        } else if (failure.getCause() != null) {
            LOG.warn(
                    "Refused a request body of type " + type.getTypeName() + ": " + failure.getMessage(),
                    LoggedCause.of(failure.getCause()));
        } else if (LOG.isDebugEnabled()) {
            LOG.debug("Refused a request body of type " + type.getTypeName() + ": " + failure.getMessage());
        }
    }

    public static void ofResponse(RuntimeException failure, Type type) {
        LOG.error("Cannot write a response body of type " + type.getTypeName(), failure);
    }
}
