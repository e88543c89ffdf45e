package dev.briskjson.jackson.internal.settings;

import dev.briskjson.options.JsonOptions;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The preset {@code jackson}, and what the application has set on top of it. Under it our reader takes only what Jackson
 * is known to read alike, and refuses the rest for a second reading.
 *
 * @param preset the options that stand for the mapper, before anybody has changed them
 * @param restricted the values for which a coercion was switched off, which the preset's options would not show
 * @param lenient whether this is for the second reading, in which Jackson reads the single values
 */
public record JacksonPreset(JsonOptions preset, Set<Values> restricted, boolean lenient) {

    /** The kinds of value that have options of their own for reading. */
    public enum Values {
        NUMBERS(
                JsonOptions::readNumbersFromString,
                JsonOptions::namedFloats,
                JsonOptions::numberLocale,
                JsonOptions::coerceNullAsDefault,
                JsonOptions::maxNumberLength,
                JsonOptions::untyped,
                JsonOptions::untypedDecimals),
        BOOLEANS(JsonOptions::coerceNullAsDefault),
        STRINGS(JsonOptions::coerceScalarAsString),
        ENUMS(
                JsonOptions::enumNaming,
                JsonOptions::enumFormat,
                JsonOptions::enumsUseToString,
                JsonOptions::caseInsensitive),
        DATES(JsonOptions::dateFormat),
        OBJECTS(
                JsonOptions::propertyNaming,
                JsonOptions::unknownMembers,
                JsonOptions::duplicateMembers,
                JsonOptions::respectNullness,
                JsonOptions::coerceSingleValueAsList,
                JsonOptions::coerceEmptyArrayAsObject,
                JsonOptions::coerceNullAsAbsent,
                JsonOptions::allowComments,
                JsonOptions::allowTrailingCommas,
                JsonOptions::maxDepth);

        @SuppressWarnings("ImmutableEnumChecker") // The getters have no state.
        private final List<Function<JsonOptions, @Nullable Object>> getters;

        @SafeVarargs
        @SuppressWarnings("varargs")
        Values(Function<JsonOptions, @Nullable Object>... getters) {
            this.getters = List.of(getters);
        }
    }

    /** Returns the same for the second reading. */
    public JacksonPreset forSecondReading() {
        return new JacksonPreset(preset, restricted, true);
    }

    /** Returns whether these values are read by the application's rules, which Jackson does not know. */
    public boolean hasOwnRules(Values values, JsonOptions options) {
        return restricted.contains(values)
                || values.getters.stream()
                        .anyMatch(option -> !Objects.equals(option.apply(preset), option.apply(options)));
    }

    /** Returns whether Jackson would read any body otherwise than the options ask. */
    public boolean hasOwnRules(JsonOptions options) {
        return Stream.of(Values.values()).anyMatch(values -> hasOwnRules(values, options))
                || options.coerceBooleans()
                || options.coerceEmptyStringAsNull()
                || options.coerceEnumFromNumber();
    }
}
