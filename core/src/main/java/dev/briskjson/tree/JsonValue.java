package dev.briskjson.tree;

import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.text.DoublePrinter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A string, a number, a boolean or null in a mutable tree. To change one, put another in its place.
 *
 * <p>The annotation {@code dev.briskjson.annotation.JsonValue} has only its name in common with this.
 */
public final class JsonValue extends JsonNode {
    /** A String, a Boolean, the text of a number as a byte array that never changes, or null. */
    private final @Nullable Object content;

    JsonValue(@Nullable Object content) {
        this.content = content;
    }

    /** Returns a JSON {@code null}. */
    public static JsonValue ofNull() {
        return new JsonValue(null);
    }

    /** Returns a string, or a JSON {@code null} for null. */
    public static JsonValue of(@Nullable String value) {
        return new JsonValue(value);
    }

    /** Returns a boolean. */
    public static JsonValue of(boolean value) {
        return new JsonValue(value);
    }

    /** Returns an integer. */
    public static JsonValue of(long value) {
        return number(Long.toString(value));
    }

    /** Returns a float in the shortest form that reads back. NaN and the infinities are an illegal argument. */
    public static JsonValue of(float value) {
        requireFinite(value);
        byte[] text = new byte[JsonOutput.SCALAR_ROOM];
        return new JsonValue(Arrays.copyOf(text, DoublePrinter.print(value, text, 0)));
    }

    /** Returns a double in the shortest form that reads back. NaN and the infinities are an illegal argument. */
    public static JsonValue of(double value) {
        requireFinite(value);
        byte[] text = new byte[JsonOutput.SCALAR_ROOM];
        return new JsonValue(Arrays.copyOf(text, DoublePrinter.print(value, text, 0)));
    }

    /** Returns a number with its scale, or a JSON {@code null} for null. */
    public static JsonValue of(@Nullable BigDecimal value) {
        return value == null ? ofNull() : number(value.toString());
    }

    @Override
    public JsonKind kind() {
        if (content instanceof String) {
            return JsonKind.STRING;
        } else if (content instanceof byte[]) {
            return JsonKind.NUMBER;
        }
        return content == null ? JsonKind.NULL : JsonKind.BOOLEAN;
    }

    @Override
    public JsonValue deepCopy() {
        return new JsonValue(content);
    }

    @Override
    Object scalar() {
        return Objects.requireNonNull(content);
    }

    @Override
    void write(JsonOutput out) {
        if (content instanceof String text) {
            StringPrinter.write(out, text);
        } else if (content instanceof byte[] number) {
            out.put(number);
        } else if (content instanceof Boolean truth) {
            out.putBoolean(truth);
        } else {
            out.putNull();
        }
    }

    /** Returns what is equal for equal values of one kind. */
    @Nullable
    Object meaning() {
        return content instanceof byte[] number ? Numbers.canonical(number) : content;
    }

    private static JsonValue number(String text) {
        return new JsonValue(text.getBytes(StandardCharsets.US_ASCII));
    }

    private static void requireFinite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(value + " is not a JSON number; add it as a string");
        }
    }
}
