package dev.briskjson.jackson.internal;

import java.lang.reflect.Type;
import java.util.function.IntConsumer;

/** Is told what goes to Jackson, and what else the application should know. */
public interface HandoverListener {
    /**
     * Called when the first of some values goes to Jackson. Returns what takes their number, for each document.
     *
     * @param subject names the member, or else the type
     */
    IntConsumer valuesLeft(String subject, Type type, Reason reason);

    /** Takes a sentence for the log, and may be given the same one again. */
    void warn(String message);
}
