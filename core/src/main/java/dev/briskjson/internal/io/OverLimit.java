package dev.briskjson.internal.io;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTooLargeException;
import org.jspecify.annotations.Nullable;

/** The cause of each error that a limit raises. Input that costs too much is not given to Jackson for a second opinion. */
@SuppressWarnings("serial")
public final class OverLimit extends RuntimeException {
    /** Causes can form a circle. */
    private static final int MAX_CAUSES = 1000;

    OverLimit() {
        super("a limit on input was reached", null, false, false);
    }

    /** Returns whether a failure, or any of the mistakes that it lists, goes back to a limit. */
    public static boolean isBehind(@Nullable Throwable failure) {
        return failure instanceof JsonReadException error
                ? error.errors().stream().anyMatch(OverLimit::causes)
                : causes(failure);
    }

    private static boolean causes(@Nullable Throwable failure) {
        Throwable cause = failure;
        for (int i = 0; i < MAX_CAUSES && cause != null; i++, cause = cause.getCause()) {
            if (cause instanceof OverLimit || cause instanceof JsonTooLargeException) {
                return true;
            }
        }
        return false;
    }
}
