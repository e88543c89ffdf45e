package dev.briskjson.autoconfigure.internal.shadow;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonException;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.tree.JsonNode;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the one option that decides whether a value is read. It tries only that value, so none of the application's code runs. */
final class OptionTrials {
    private record Switch(String property, Predicate<JsonOptions> isOn, BiConsumer<JsonOptions.Builder, Boolean> set) {}

    private static final List<Switch> SWITCHES = List.of(
            new Switch(
                    "coerce.null-as-default",
                    JsonOptions::coerceNullAsDefault,
                    JsonOptions.Builder::coerceNullAsDefault),
            new Switch(
                    "coerce.empty-string-as-null",
                    JsonOptions::coerceEmptyStringAsNull,
                    JsonOptions.Builder::coerceEmptyStringAsNull),
            new Switch("coerce.booleans", JsonOptions::coerceBooleans, JsonOptions.Builder::coerceBooleans),
            new Switch(
                    "coerce.scalar-as-string",
                    JsonOptions::coerceScalarAsString,
                    JsonOptions.Builder::coerceScalarAsString),
            new Switch(
                    "coerce.whole-decimals",
                    JsonOptions::coerceWholeDecimals,
                    JsonOptions.Builder::coerceWholeDecimals),
            new Switch(
                    "coerce.enum-from-number",
                    JsonOptions::coerceEnumFromNumber,
                    JsonOptions.Builder::coerceEnumFromNumber),
            new Switch("numbers.named-floats", JsonOptions::namedFloats, JsonOptions.Builder::namedFloats),
            new Switch(
                    "numbers.read-from-string",
                    JsonOptions::readNumbersFromString,
                    JsonOptions.Builder::readNumbersFromString),
            new Switch("naming.case-insensitive", JsonOptions::caseInsensitive, JsonOptions.Builder::caseInsensitive));

    private OptionTrials() {}

    /** Returns the property, with its value, under which a scalar is read if now it is refused, or the reverse. Null if there is none. */
    static @Nullable String deciding(JsonNode value, Class<?> type, JsonOptions options, boolean isRefused) {
        if ((!Types.isJdk(type) && !type.isEnum())
                || type == Object.class
                || isRead(value, type, options) == isRefused) {
            return null;
        }
        for (Switch each : SWITCHES) {
            if (each.isOn.test(options) != isRefused) {
                JsonOptions.Builder changed = options.toBuilder();
                each.set.accept(changed, isRefused);
                if (isRead(value, type, changed.build()) == isRefused) {
                    return each.property + ": " + isRefused;
                }
            }
        }
        return null;
    }

    private static boolean isRead(JsonNode value, Class<?> type, JsonOptions options) {
        try {
            Object unused = JsonSerializer.of(options).deserialize(value, type);
            return true;
        } catch (JsonException refused) {
            return false;
        }
    }
}
