package dev.briskjson.stream;

import java.lang.reflect.Type;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Writes one JSON value token by token. A converter is handed one, and {@code JsonSerializer.writer} opens one.
 *
 * <pre>{@code
 * writer.beginObject().name("amount").value(amount).name("currency").writeValue(currency).endObject();
 * }</pre>
 *
 * <p>A call that would break the JSON is refused with a {@code JsonWriteException}. Indentation and escaping follow the
 * serializer's options. The {@code value} methods never quote a number; {@link #writeValue(Object)} does where the
 * options say so. A writer is not thread-safe. This interface is not for users to implement.
 */
public interface JsonWriter extends AutoCloseable {
    /** Starts an object. */
    JsonWriter beginObject();

    /** Ends the current object. */
    JsonWriter endObject();

    /** Starts an array. */
    JsonWriter beginArray();

    /** Ends the current array. */
    JsonWriter endArray();

    /** Writes the name of a member, exactly as given. */
    JsonWriter name(String name);

    /** Writes a string, or null. */
    JsonWriter value(@Nullable String value);

    /** Writes a boolean. */
    JsonWriter value(boolean value);

    /** Writes an integer. */
    JsonWriter value(long value);

    /** Writes a float in the shortest form that reads back. */
    JsonWriter value(float value);

    /** Writes a double in the shortest form that reads back. */
    JsonWriter value(double value);

    /** Writes a number with its scale, or null. */
    JsonWriter value(@Nullable BigDecimal value);

    /** Writes null. */
    JsonWriter nullValue();

    /** Writes text that must be exactly one JSON value. It is checked, and laid out like the rest of the output. */
    JsonWriter rawValue(String json);

    /**
     * Writes any value by its run-time class, as the serializer would. A converter that passes the very value that
     * it was given gets the next converter in the chain.
     */
    JsonWriter writeValue(@Nullable Object value);

    /** Like {@link #writeValue(Object)}, for a value of the given declared type. */
    JsonWriter writeValue(@Nullable Object value, Type type);

    /** Sends what is buffered to the stream, if there is one, and flushes that. */
    void flush();

    /**
     * Finishes a writer from {@code JsonSerializer.writer}: checks that the value is complete and flushes. The stream
     * stays open. On the writer that a converter is handed, this only checks.
     */
    @Override
    void close();
}
