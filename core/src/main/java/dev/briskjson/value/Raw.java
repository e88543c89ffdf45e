package dev.briskjson.value;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value together with the bytes that it was read from, such as a webhook's event and what its signature covers. It is written as its value.
 *
 * @param <T> the type of the value
 */
public final class Raw<T> {
    private final byte[] bytes;
    private final T value;

    private Raw(byte[] bytes, T value) {
        this.bytes = bytes;
        this.value = value;
    }

    /** Returns a value with a copy of these bytes, as a test of a handler needs it. */
    public static <T> Raw<T> of(byte[] bytes, T value) {
        return new Raw<>(bytes.clone(), Objects.requireNonNull(value, "value"));
    }

    /** Returns a copy of the whole body or document, exactly as it was sent. Inside a larger document, it is the value's own text in UTF-8. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** Returns what was read. */
    public T value() {
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Raw<?> raw && Arrays.equals(bytes, raw.bytes) && value.equals(raw.value);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    /** The bytes are left out, since they may hold what the value hides. */
    @Override
    public String toString() {
        return "Raw[" + value + "]";
    }
}
