package dev.briskjson.internal.codec;

import java.lang.invoke.MethodHandles;

/** Helps a codec to a form of its own for one place in generated code, where its calls always meet the same classes. */
public interface Specialiser {
    /** Returns whether the codec is wanted for reading, or else for writing. */
    boolean isForReading();

    /**
     * Returns an instance of a fresh copy of the class that made the look-up, or of that class if it cannot be copied. The JIT
     * compiler keeps a profile for each copy. The class must have one constructor and no lambda, and must not name itself in a
     * signature.
     */
    Codec<Object> newCopy(MethodHandles.Lookup own, Object... arguments);
}
