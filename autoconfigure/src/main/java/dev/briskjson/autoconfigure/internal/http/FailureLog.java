package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.io.OverLimit;
import java.lang.reflect.Type;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.core.NestedExceptionUtils;

/** What a server logs of the bodies that fail. */
public final class FailureLog {
    private static final Log LOG = LogFactory.getLog(ServerSide.class);

    private FailureLog() {}

    public static void ofRequest(JsonException failure, Type type) {
        if (!(failure instanceof JsonReadException)) {
            LOG.error("Cannot read a request body of type " + type.getTypeName(), failure);
            return;
        }
        String refused = "Refused a request body of type " + type.getTypeName() + ": " + failure.getMessage();
        Throwable cause = failure.getCause() instanceof OverLimit ? null : failure.getCause();
        if (cause != null) {
            // Any sender can cause this, so it takes one line. It may yet be a fault in the application's code.
            LOG.warn(refused + ", after "
                    + LoggedCause.oneLine(
                            NestedExceptionUtils.getMostSpecificCause(cause).toString()));
        }
        if (LOG.isDebugEnabled()) {
            LOG.debug(refused, cause == null ? null : LoggedCause.of(cause));
        }
    }

    public static void ofResponse(RuntimeException failure, Type type) {
        // A definition error quotes no data, and has a line for each member that leads to it.
        LOG.error(
                "Cannot write a response body of type " + type.getTypeName(),
                failure instanceof JsonDefinitionException ? failure : LoggedCause.of(failure));
    }
}
