package dev.briskjson.internal.codec;

import dev.briskjson.options.Coercion;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NumberHandling;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a member asks of the values in it. It passes through collections, maps and Optionals down to the scalars, and is part
 * of the key under which a codec is cached.
 *
 * @param numbers from {@code @JsonNumberHandling}, or null to follow the options
 * @param enums from {@code @JsonEnumFormat}, or null to follow the enum and the options
 * @param coercions from {@code @JsonCoerce}, or null to follow the options
 * @param context what Jackson knows of the member, where that may change how Jackson treats the values; else null
 * @param nonNullContents a bit for each level of containers whose values must not be null, the outermost lowest
 */
public record Style(
        @Nullable Set<NumberHandling> numbers,
        @Nullable EnumFormat enums,
        TextFormat format,
        @Nullable Set<Coercion> coercions,
        @Nullable Object context,
        int nonNullContents) {
    public static final Style PLAIN = new Style(null, null, TextFormat.NONE, null, null, 0);

    public Style withNumbers(NumberHandling... handling) {
        return new Style(Set.copyOf(Arrays.asList(handling)), enums, format, coercions, context, nonNullContents);
    }

    public Style withEnums(EnumFormat chosen) {
        return new Style(numbers, chosen, format, coercions, context, nonNullContents);
    }

    public Style withFormat(TextFormat chosen) {
        return new Style(numbers, enums, chosen, coercions, context, nonNullContents);
    }

    public Style coercing(Set<Coercion> chosen) {
        return new Style(numbers, enums, format, chosen, context, nonNullContents);
    }

    public Style in(@Nullable Object member) {
        return new Style(numbers, enums, format, coercions, member, nonNullContents);
    }

    public Style refusingNulls(int levels) {
        return new Style(numbers, enums, format, coercions, context, levels);
    }

    /** Returns the style for the values inside a container. */
    public Style inside() {
        return nonNullContents == 0 ? this : refusingNulls(nonNullContents >>> 1);
    }

    public boolean coerces(Coercion coercion, JsonOptions options) {
        if (coercions != null) {
            return coercions.contains(coercion);
        }
        return switch (coercion) {
            case SINGLE_VALUE_AS_LIST -> options.coerceSingleValueAsList();
            case EMPTY_ARRAY_AS_OBJECT -> options.coerceEmptyArrayAsObject();
            case NULL_AS_ABSENT -> options.coerceNullAsAbsent();
        };
    }

    public boolean hasFormat() {
        return format.isSet();
    }

    /** Fills the parts that are not set here from {@code other}. */
    public Style orElse(Style other) {
        return new Style(
                numbers == null ? other.numbers : numbers,
                enums == null ? other.enums : enums,
                hasFormat() ? format : other.format,
                coercions == null ? other.coercions : coercions,
                context == null ? other.context : context,
                nonNullContents | other.nonNullContents);
    }

    // Written out because a record's own equals and hashCode cost tens of milliseconds to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Style that
                && Objects.equals(numbers, that.numbers)
                && enums == that.enums
                && (hasFormat() ? format.equals(that.format) : !that.hasFormat())
                && nonNullContents == that.nonNullContents
                && Objects.equals(coercions, that.coercions)
                && Objects.equals(context, that.context);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(numbers) + 31 * format.pattern().hashCode() + Objects.hashCode(context);
    }
}
