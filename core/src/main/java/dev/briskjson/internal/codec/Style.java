package dev.briskjson.internal.codec;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.options.Coercion;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NumberHandling;
import java.util.Arrays;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a member's annotations ask of the values in it. It passes through collections, maps and Optionals down to the
 * scalars, and is part of the key under which a codec is cached.
 *
 * @param numbers from {@code @JsonNumberHandling}, or null to follow the options
 * @param enums from {@code @JsonEnumFormat}, or null to follow the enum and the options
 * @param pattern from {@code @JsonFormat}, or empty
 * @param locale from {@code @JsonFormat}: a language tag, or empty
 * @param zone from {@code @JsonFormat}, or empty
 * @param byJackson whether the pattern is Jackson's: it leaves numbers and arrays readable, and is SimpleDateFormat's for a Date
 * @param coercions from {@code @JsonCoerce}, or null to follow the options
 * @param context what another library knows of the member, where that may change how it treats the values; else null
 * @param nonNullContents a bit for each level of containers whose values must not be null, the outermost lowest
 */
public record Style(
        @Nullable Set<NumberHandling> numbers,
        @Nullable EnumFormat enums,
        String pattern,
        String locale,
        String zone,
        boolean byJackson,
        @Nullable Set<Coercion> coercions,
        @Nullable Object context,
        int nonNullContents) {

    public static final Style PLAIN = new Style(null, null, "", "", "");

    public Style(
            @Nullable Set<NumberHandling> numbers,
            @Nullable EnumFormat enums,
            String pattern,
            String locale,
            String zone) {
        this(numbers, enums, pattern, locale, zone, false, null, null, 0);
    }

    public Style in(@Nullable Object member) {
        return new Style(numbers, enums, pattern, locale, zone, byJackson, coercions, member, nonNullContents);
    }

    public Style refusingNulls(int levels) {
        return new Style(numbers, enums, pattern, locale, zone, byJackson, coercions, context, levels);
    }

    /** Returns the style for the values inside a container. */
    public Style inside() {
        return nonNullContents == 0 ? this : refusingNulls(nonNullContents >>> 1);
    }

    public Style coercing(Set<Coercion> chosen) {
        return new Style(numbers, enums, pattern, locale, zone, byJackson, chosen, context, nonNullContents);
    }

    public boolean coerces(Coercion coercion, JsonOptions options) {
        return coercions == null ? isOn(coercion, options) : coercions.contains(coercion);
    }

    public static Set<Coercion> coercionsOf(JsonOptions options) {
        return Arrays.stream(Coercion.values())
                .filter(each -> isOn(each, options))
                .collect(Collectors.toUnmodifiableSet());
    }

    private static boolean isOn(Coercion coercion, JsonOptions options) {
        return switch (coercion) {
            case SINGLE_VALUE_AS_LIST -> options.coerceSingleValueAsList();
            case EMPTY_ARRAY_AS_OBJECT -> options.coerceEmptyArrayAsObject();
            case NULL_AS_ABSENT -> options.coerceNullAsAbsent();
        };
    }

    /** The annotations that make up a style. */
    public enum Part {
        NUMBER_HANDLING,
        ENUM_FORMAT,
        FORMAT,
        SINGLE_VALUE,
        EMPTY_ARRAY;

        public boolean concernsNumbers() {
            return this == NUMBER_HANDLING || this == FORMAT;
        }
    }

    public static Style of(NumberHandling... handling) {
        return new Style(Set.copyOf(Arrays.asList(handling)), null, "", "", "");
    }

    public boolean hasFormat() {
        return !pattern.isEmpty() || !locale.isEmpty() || !zone.isEmpty();
    }

    /** Fills the parts that are not set here from {@code other}. */
    public Style orElse(Style other) {
        Style format = hasFormat() ? this : other;
        return new Style(
                numbers == null ? other.numbers : numbers,
                enums == null ? other.enums : enums,
                format.pattern,
                format.locale,
                format.zone,
                format.byJackson,
                coercions == null ? other.coercions : coercions,
                context == null ? other.context : context,
                nonNullContents | other.nonNullContents);
    }

    /** Returns the locale, or null if none is set. A malformed tag is a definition error. */
    public @Nullable Locale parsedLocale() {
        try {
            return locale.isEmpty()
                    ? null
                    : new Locale.Builder().setLanguageTag(locale).build();
        } catch (IllformedLocaleException e) {
            throw new JsonDefinitionException(
                    "the locale \"" + locale + "\" in @JsonFormat is malformed; use a language tag such as es-ES", e);
        }
    }

    // Written out because a record's own equals and hashCode cost tens of milliseconds to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Style that
                && Objects.equals(numbers, that.numbers)
                && enums == that.enums
                && pattern.equals(that.pattern)
                && locale.equals(that.locale)
                && zone.equals(that.zone)
                && byJackson == that.byJackson
                && nonNullContents == that.nonNullContents
                && Objects.equals(coercions, that.coercions)
                && Objects.equals(context, that.context);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(numbers) + 31 * pattern.hashCode() + Objects.hashCode(context);
    }
}
