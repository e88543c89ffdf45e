package dev.briskjson.value;

import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A member of a PATCH body: absent, null or a value. Each of the three survives a round trip.
 *
 * <pre>{@code
 * record OrderChange(Patch<String> note) {}
 *
 * String note = change.note().orElse(order.note());
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class Patch<T> {
    private static final Patch<?> ABSENT = new Patch<>(false, null);

    private final boolean present;
    private final @Nullable T value;

    private Patch(boolean present, @Nullable T value) {
        this.present = present;
        this.value = value;
    }

    /** Returns the patch of a member that was not sent. */
    @SuppressWarnings("unchecked")
    public static <T> Patch<T> absent() {
        return (Patch<T>) ABSENT;
    }

    /** Returns the patch of a member that was sent, as a value or as null. */
    public static <T> Patch<T> of(@Nullable T value) {
        return new Patch<>(true, value);
    }

    /** Returns whether the member was sent, as a value or as null. */
    public boolean isPresent() {
        return present;
    }

    /** Returns whether the member was not sent. */
    public boolean isAbsent() {
        return !present;
    }

    /** Returns whether the member was sent as null. */
    public boolean isNull() {
        return present && value == null;
    }

    /**
     * Returns what was sent.
     *
     * @throws NoSuchElementException if the member was absent
     */
    public @Nullable T get() {
        if (!present) {
            throw new NoSuchElementException("the member was absent");
        }
        return value;
    }

    /** Returns what was sent, which may be null, or {@code current} if the member was absent. */
    public @Nullable T orElse(@Nullable T current) {
        return present ? value : current;
    }

    /** Hands what was sent, which may be null, to {@code setter}; does nothing if the member was absent. */
    public void ifPresent(Consumer<? super @Nullable T> setter) {
        if (present) {
            setter.accept(value);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Patch<?> patch && present == patch.present && Objects.equals(value, patch.value);
    }

    @Override
    public int hashCode() {
        return present ? Objects.hashCode(value) : -1;
    }

    @Override
    public String toString() {
        return present ? "Patch[" + value + "]" : "Patch.absent";
    }
}
