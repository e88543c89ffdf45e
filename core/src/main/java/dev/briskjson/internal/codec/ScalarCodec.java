package dev.briskjson.internal.codec;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import org.jspecify.annotations.Nullable;

/**
 * A codec for a nullable scalar that is not text. It deals with null and {@code coerce.empty-string-as-null}, and
 * serves map keys in the form of the value; one whose value is not a string overrides the two key methods.
 *
 * @param <T> the type converted
 */
public abstract class ScalarCodec<T> extends Codec<T> {
    /** Consumes a value that is not null. The cursor is at its first byte. */
    protected abstract T readValue(JsonInput in);

    protected abstract void writeValue(JsonOutput out, T value);

    @Override
    public @Nullable T read(JsonInput in) {
        return in.takeNullOrEmpty() ? null : readValue(in);
    }

    @Override
    public void write(JsonOutput out, @Nullable T value) {
        if (value == null) {
            out.putNull();
        } else {
            writeValue(out, value);
        }
    }

    @Override
    public boolean supportsKeys() {
        return true;
    }

    @Override
    public @Nullable T readKey(JsonInput in) {
        return readValue(in);
    }

    @Override
    public void writeKey(JsonOutput out, T key) {
        writeValue(out, key);
    }

    @Override
    public Shape shape() {
        return Shape.Scalar.STRING;
    }
}
