package dev.briskjson.jackson.internal;

import java.lang.reflect.Type;

/** Is told what goes to Jackson, and what else the application should know. */
public interface HandoverListener {
    /**
     * Called when the first of some values goes to Jackson. Returns what to run for each of them.
     *
     * @param subject names the member, or else the type
     */
    Runnable valuesLeft(String subject, Type type, Reason reason);

    /** Takes a sentence for the log, and may be given the same one again. */
    void warn(String message);
}
