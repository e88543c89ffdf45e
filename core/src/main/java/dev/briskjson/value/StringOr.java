package dev.briskjson.value;

import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A string or a {@code T}, as in APIs that send either an id or the expanded object. A JSON string is always the string.
 *
 * @param <T> the type of the value that is not a string
 */
public final class StringOr<T> {
    private final @Nullable String string;
    private final @Nullable T value;

    private StringOr(@Nullable String string, @Nullable T value) {
        this.string = string;
        this.value = value;
    }

    /** Returns the string side. */
    public static <T> StringOr<T> ofString(String string) {
        return new StringOr<>(Objects.requireNonNull(string), null);
    }

    /** Returns the value side. */
    public static <T> StringOr<T> ofValue(T value) {
        return new StringOr<>(null, Objects.requireNonNull(value));
    }

    /** Returns whether this is the string. */
    public boolean isString() {
        return string != null;
    }

    /**
     * Returns the string.
     *
     * @throws NoSuchElementException if this is the value
     */
    public String string() {
        if (string == null) {
            throw new NoSuchElementException("this is the value, not the string");
        }
        return string;
    }

    /**
     * Returns the value.
     *
     * @throws NoSuchElementException if this is the string
     */
    public T value() {
        if (value == null) {
            throw new NoSuchElementException("this is the string, not the value");
        }
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StringOr<?> that
                && Objects.equals(string, that.string)
                && Objects.equals(value, that.value);
    }

    @Override
    public int hashCode() {
        return Objects.hash(string, value);
    }

    @Override
    public String toString() {
        return "StringOr[" + (isString() ? string : value) + "]";
    }
}
