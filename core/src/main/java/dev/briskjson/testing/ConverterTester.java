package dev.briskjson.testing;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.error.JsonException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.SchemaFor;
import dev.briskjson.tree.JsonNode;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one converter on one piece of JSON. A check that does not hold is an {@link AssertionError}.
 *
 * <pre>{@code
 * ConverterTester.of(Money.class, new MoneyConverter())
 *         .roundTrips("\"9.50 EUR\"", new Money("9.50", "EUR"))
 *         .rejects("\"9.50\"", "expected an amount and a currency");
 * }</pre>
 *
 * <p>The converter runs as it does inside a serializer, so one that reads too much or too little, or writes broken
 * JSON, fails. Values are compared with {@link Objects#deepEquals}, and JSON as exact text.
 *
 * @param <T> the type converted
 */
public final class ConverterTester<T> {
    private final JsonSerializer serializer;
    private final Type type;

    private ConverterTester(JsonSerializer serializer, Type type) {
        this.serializer = Objects.requireNonNull(serializer, "serializer");
        this.type = type;
    }

    /** Returns a tester for a converter under the web preset. */
    public static <T> ConverterTester<T> of(Class<T> type, JsonConverter<T> converter) {
        return new ConverterTester<>(
                JsonSerializer.builder().converter(type, converter).build(), type);
    }

    /** Returns a tester for the converter that a serializer has for a type: the way to test factories and options. */
    public static <T> ConverterTester<T> of(TypeRef<T> type, JsonSerializer serializer) {
        return new ConverterTester<>(serializer, type.type());
    }

    /** Checks that the JSON is read as this value. */
    public ConverterTester<T> reads(String json, @Nullable T expected) {
        Object actual;
        try {
            actual = serializer.deserialize(json, type);
        } catch (RuntimeException e) {
            throw failure(json + " to be read as " + shown(expected), e);
        }
        if (!Objects.deepEquals(actual, expected)) {
            throw new AssertionError(
                    "expected " + json + " to be read as " + shown(expected) + " but got " + shown(actual));
        }
        return this;
    }

    /** Checks that the value is written as exactly this JSON, and that this fits the converter's schema for writing. */
    public ConverterTester<T> writes(@Nullable T value, String expected) {
        String actual;
        try {
            actual = serializer.serialize(value, type);
        } catch (RuntimeException e) {
            throw failure(shown(value) + " to be written as " + expected, e);
        }
        if (!actual.equals(expected)) {
            throw new AssertionError(
                    "expected " + shown(value) + " to be written as " + expected + " but got " + actual);
        }
        return isDescribed(actual, SchemaFor.WRITING);
    }

    private ConverterTester<T> isDescribed(String json, SchemaFor purpose) {
        JsonNode value = JsonNode.parse(json, serializer.options());
        Optional<String> fault = value.isNull() || !serializer.view(type).isConverted()
                ? Optional.empty()
                : SchemaCheck.fault(serializer.schema(type, purpose), value);
        if (fault.isPresent()) {
            throw new AssertionError(
                    "expected " + json + " to fit the converter's schema for " + purpose + " but " + fault.get());
        }
        return this;
    }

    /** Checks both {@link #reads} and {@link #writes}, and that the JSON fits the converter's schema for reading too. */
    public ConverterTester<T> roundTrips(String json, @Nullable T value) {
        return reads(json, value).writes(value, json).isDescribed(json, SchemaFor.READING);
    }

    /** Checks that reading the JSON is a {@link JsonReadException} whose message contains this text. */
    public ConverterTester<T> rejects(String json, String message) {
        return fails(
                json + " to be rejected",
                JsonReadException.class,
                message,
                () -> shown(serializer.deserialize(json, type)));
    }

    /** Checks that writing the value is a {@link JsonWriteException} whose message contains this text. */
    public ConverterTester<T> refusesToWrite(@Nullable T value, String message) {
        return fails(
                shown(value) + " to be refused",
                JsonWriteException.class,
                message,
                () -> serializer.serialize(value, type));
    }

    private ConverterTester<T> fails(
            String what, Class<? extends JsonException> kind, String message, Supplier<String> attempt) {
        String expected = what + " with \"" + message + "\"";
        String outcome;
        try {
            outcome = attempt.get();
        } catch (RuntimeException e) {
            if (kind.isInstance(e) && String.valueOf(e.getMessage()).contains(message)) {
                return this;
            }
            throw failure(expected, e);
        }
        throw new AssertionError("expected " + expected + " but got " + outcome);
    }

    private static AssertionError failure(String expected, RuntimeException thrown) {
        return new AssertionError(
                "expected " + expected + " but got " + thrown.getClass().getSimpleName() + ": " + thrown.getMessage(),
                thrown);
    }

    /** Shows an array of any kind by its elements. */
    private static String shown(@Nullable Object value) {
        String inBrackets = Arrays.deepToString(new Object[] {value});
        return inBrackets.substring(1, inBrackets.length() - 1);
    }
}
