package dev.briskjson.processor.internal.source;

/** Source in the type's package cannot say what is needed. The message names the class and the remedy. */
public final class InexpressibleException extends RuntimeException {
    public InexpressibleException(String message) {
        super(message);
    }
}
