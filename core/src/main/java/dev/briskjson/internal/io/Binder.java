package dev.briskjson.internal.io;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** How {@link TokenReader} and {@link TokenWriter} reach the serializer's converters. */
public interface Binder {
    /** Reads a value; {@code whole} says that it is all that the reader covers. */
    @Nullable
    Object read(JsonInput in, Type type, boolean whole);

    /** Writes a value; {@code same} says that it is the very value that the writer was opened for. */
    void write(JsonOutput out, @Nullable Object value, Type type, boolean same);
}
