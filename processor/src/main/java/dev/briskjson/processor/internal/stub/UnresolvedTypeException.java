package dev.briskjson.processor.internal.stub;

/** A type is missing, perhaps because another processor has yet to generate it. */
public final class UnresolvedTypeException extends RuntimeException {
    public UnresolvedTypeException(String name) {
        super(name);
    }
}
