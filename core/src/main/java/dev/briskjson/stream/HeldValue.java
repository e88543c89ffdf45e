package dev.briskjson.stream;

import java.lang.reflect.Type;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value that a {@link JsonReader} has passed over, to be read once more is known. Errors in it have their place in the whole input.
 * Nothing is copied, so inside a converter it can be read only until that converter returns. It can be read any number of times.
 *
 * <p>This interface is not for users to implement.
 */
public interface HeldValue {
    /** Binds the value, as {@link JsonReader#readValue(Class)} would have. */
    <T> @Nullable T readValue(Class<T> type);

    /** Like {@link #readValue(Class)}, for a generic type. */
    <T> @Nullable T readValue(Type type);

    /** Opens a reader on the value for the length of a call, and returns the call's result. The call may stop before the value ends. */
    <T extends @Nullable Object> T read(Function<JsonReader, T> reading);
}
