package dev.briskjson.autoconfigure.internal.http;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Stands in the log for an exception whose message may quote a request. It keeps the class names and stack traces, but
 * each message is one short line, so a sender can neither forge log entries nor flood the log.
 */
final class LoggedCause extends RuntimeException {
    private static final int MAX_MESSAGE_LENGTH = 300;

    /** Causes can form a circle. */
    private static final int MAX_CAUSES = 10;

    private LoggedCause(Throwable original, @Nullable Throwable cause) {
        super(oneLine(original.toString()), cause);
        setStackTrace(original.getStackTrace());
    }

    static LoggedCause of(Throwable original) {
        return of(original, MAX_CAUSES);
    }

    private static LoggedCause of(Throwable original, int causesLeft) {
        Throwable cause = original.getCause();
        return new LoggedCause(original, cause == null || causesLeft == 0 ? null : of(cause, causesLeft - 1));
    }

    static String oneLine(String message) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < Math.min(message.length(), MAX_MESSAGE_LENGTH); i++) {
            char c = message.charAt(i);
            switch (Character.getType(c)) {
                case Character.CONTROL, Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                    line.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
                default -> line.append(c);
            }
        }
        return message.length() > MAX_MESSAGE_LENGTH ? line + "..." : line.toString();
    }
}
