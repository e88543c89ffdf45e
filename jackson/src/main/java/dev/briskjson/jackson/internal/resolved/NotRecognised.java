package dev.briskjson.jackson.internal.resolved;

import org.jspecify.annotations.Nullable;

/** Says that something which Jackson resolved is not known to mean the same on our code, and so stays Jackson's. */
@SuppressWarnings("serial")
public final class NotRecognised extends RuntimeException {
    /** The message is a clause for the log. */
    public NotRecognised(String message) {
        super(message, null, false, false);
    }

    public static void unless(boolean recognised, String otherwise) {
        if (!recognised) {
            throw new NotRecognised(otherwise);
        }
    }

    /** Runs checks, and returns what they did not recognise, or null. */
    public static @Nullable NotRecognised in(Runnable checks) {
        try {
            checks.run();
            return null;
        } catch (NotRecognised e) {
            return e;
        }
    }
}
