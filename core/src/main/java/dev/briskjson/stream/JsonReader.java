package dev.briskjson.stream;

import dev.briskjson.error.JsonReadException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Reads one JSON value token by token. A converter is handed one, and {@code JsonSerializer.reader} opens one.
 *
 * <pre>{@code
 * reader.beginObject();
 * while (reader.hasNext()) {
 *     switch (reader.nextName()) {
 *         case "amount" -> amount = reader.nextBigDecimal();
 *         case "currency" -> currency = reader.readValue(Currency.class);
 *         default -> reader.skipValue();
 *     }
 * }
 * reader.endObject();
 * }</pre>
 *
 * <p>Input that does not hold what was asked for is a {@link JsonReadException}; calls in an order that no JSON could
 * satisfy are an {@link IllegalStateException}. The methods for strings, booleans and numbers coerce as far as the
 * serializer's options allow. A reader is not thread-safe. This interface is not for users to implement.
 */
public interface JsonReader {
    /** Returns the next token without consuming it. */
    JsonToken peek();

    /** Consumes the start of an object. */
    void beginObject();

    /** Consumes the end of an object. */
    void endObject();

    /** Consumes the start of an array. */
    void beginArray();

    /** Consumes the end of an array. */
    void endArray();

    /** Returns whether the current object or array has another member or element. */
    boolean hasNext();

    /** Consumes the name of a member. */
    String nextName();

    /** Consumes a string. */
    String nextString();

    /** Consumes a boolean. */
    boolean nextBoolean();

    /** Consumes a null. */
    void nextNull();

    /** Consumes an integer that fits an int. */
    int nextInt();

    /** Consumes an integer that fits a long. */
    long nextLong();

    /** Consumes a number, correctly rounded. */
    double nextDouble();

    /** Consumes a number exactly, with its scale. */
    BigDecimal nextBigDecimal();

    /** Consumes a value of any kind and returns its text as it stands in the input, checked for syntax. */
    String nextRaw();

    /** Consumes a value of any kind, checking its syntax. */
    void skipValue();

    /**
     * Consumes a value and binds it as the serializer would. A converter that asks for its own type before it has
     * read anything gets the next converter in the chain.
     */
    <T> @Nullable T readValue(Class<T> type);

    /** Like {@link #readValue(Class)}, for a generic type. */
    <T> @Nullable T readValue(Type type);

    /** Consumes a value of any kind, checking its syntax, and keeps it to be read later: when a member after it has named its type, say. */
    default HeldValue hold() {
        throw new UnsupportedOperationException("only a serializer's own readers can hold a value");
    }

    /** Returns an exception to throw that rejects what was consumed last, or the next value if nothing was.
     *
     * @param reason what was expected; it may be shown to the sender, so it should not quote the input
     */
    JsonReadException error(String reason);

    /** Like {@link #error(String)}, with a cause for the log. */
    JsonReadException error(String reason, Throwable cause);
}
