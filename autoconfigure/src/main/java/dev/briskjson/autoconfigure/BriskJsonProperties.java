package dev.briskjson.autoconfigure;

import dev.briskjson.autoconfigure.internal.prepare.Preparation;
import dev.briskjson.options.Cycles;
import dev.briskjson.options.DateStyle;
import dev.briskjson.options.DuplicateMembers;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.Escape;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.NumberQuoting;
import dev.briskjson.options.Omit;
import dev.briskjson.options.UnknownMembers;
import dev.briskjson.options.Untyped;
import dev.briskjson.options.UntypedDecimals;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The {@code briskjson.*} properties. One that is null was not set, and the preset decides. The descriptions become the
 * IDE's metadata, so they are plain text.
 *
 * @param enabled Whether to use Brisk JSON. False leaves the application as if the starter were absent.
 * @param preset Set of defaults, which single properties override.
 * @param codeGeneration Whether to generate classes at run time. False uses the reflective engine. On by default.
 * @param prepare When the bodies of the handler methods are prepared, and their definition errors reported.
 * @param serializers Further serializers by name, each with a preset and options of its own.
 */
@ConfigurationProperties(prefix = "briskjson", ignoreUnknownFields = false)
record BriskJsonProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("web") Preset preset,
        @Nullable Boolean codeGeneration,
        @DefaultValue("background") Preparation.When prepare,
        @DefaultValue Naming naming,
        @DefaultValue Enums enums,
        @DefaultValue Numbers numbers,
        @DefaultValue Dates dates,
        @DefaultValue Coerce coerce,
        @DefaultValue Read read,
        @DefaultValue Write write,
        @DefaultValue Limits limits,
        @DefaultValue Http http,
        @DefaultValue Shadow shadow,
        @DefaultValue Map<String, Format> serializers) {

    /** Returns the preset and options of the application's own serializer. */
    Format format() {
        return new Format(preset, codeGeneration, naming, enums, numbers, dates, coerce, read, write, limits);
    }

    /**
     * What one serializer is set up with.
     *
     * @param preset Set of defaults, which single properties override.
     * @param codeGeneration Whether to generate classes at run time. On by default.
     */
    record Format(
            @DefaultValue("web") Preset preset,
            @Nullable Boolean codeGeneration,
            @DefaultValue Naming naming,
            @DefaultValue Enums enums,
            @DefaultValue Numbers numbers,
            @DefaultValue Dates dates,
            @DefaultValue Coerce coerce,
            @DefaultValue Read read,
            @DefaultValue Write write,
            @DefaultValue Limits limits) {}

    enum Preset {
        /** For HTTP APIs: camelCase, names in any case, quoted numbers and the harmless coercions. */
        WEB,
        /** Names as declared, and no coercion. */
        GENERAL,
        /** As general, and refuses unknown and repeated members, and null where none may be. */
        STRICT,
        /** Every request is answered as stock Spring Boot answers it. Needs Jackson. */
        JACKSON
    }

    /**
     * Names.
     *
     * @param properties How members are named in JSON. By default camel-case under the web preset, else as-declared.
     * @param enums How enum constants are named in JSON. By default as-declared.
     * @param mapKeys How the String keys of maps are renamed on writing. By default as-declared.
     * @param caseInsensitive Whether members, enum names and discriminators are read in any case. On under the web preset.
     * @param shareWithJackson Whether Boot's Jackson mapper gets the same names for members and enum constants.
     */
    record Naming(
            @Nullable NamingPolicy properties,
            @Nullable NamingPolicy enums,
            @Nullable NamingPolicy mapKeys,
            @Nullable Boolean caseInsensitive,
            @DefaultValue("false") boolean shareWithJackson) {}

    /**
     * Enums.
     *
     * @param format Whether enums are written by name or by number. By default by name.
     * @param useToString Whether a constant's toString() stands in for its name. On beside Jackson 3, unless briskjson.naming.enums is set.
     */
    record Enums(@Nullable EnumFormat format, @Nullable Boolean useToString) {}

    /**
     * Numbers.
     *
     * @param readFromString Whether a number may arrive in quotes. On under the web preset.
     * @param writeAsString Which numbers are written, and so also read, in quotes. By default never.
     * @param namedFloats Whether "NaN", "Infinity" and "-Infinity" are read and written. On under the web preset.
     * @param locale Locale of quoted numbers, such as es-ES. By default they follow the JSON grammar.
     * @param plainDecimals Whether a BigDecimal is written without an exponent. Off by default.
     */
    record Numbers(
            @Nullable Boolean readFromString,
            @Nullable NumberQuoting writeAsString,
            @Nullable Boolean namedFloats,
            @Nullable Locale locale,
            @Nullable Boolean plainDecimals) {}

    /**
     * Dates.
     *
     * @param format Form of points in time, on reading and writing. By default iso-8601.
     */
    record Dates(@Nullable DateStyle format) {}

    /**
     * Coercions.
     *
     * @param booleans Whether 1, 0 and quoted "true" and "false" in any case are read as booleans. On under the web preset.
     * @param emptyStringAsNull Whether an empty string is null for nullable scalars that are not text. On under the web preset.
     * @param scalarAsString Whether a number or boolean is read into a String as written. On under the web preset.
     * @param wholeDecimals Whether an unquoted 2.0 or 1e2 is read into an integer type. On under the web preset.
     * @param enumFromNumber Whether an enum that is written by name is also read from its number. On under the web preset.
     * @param nullAsDefault Whether null is read into a primitive as zero or false. Off by default.
     * @param singleValueAsList Whether one value is read into a collection or an array as its only element. Off by default.
     * @param emptyArrayAsObject Whether an empty array is read as an empty map or object. Off by default.
     * @param nullAsAbsent Whether a member that is null counts as absent, unless it is a Patch. Off by default.
     */
    record Coerce(
            @Nullable Boolean booleans,
            @Nullable Boolean emptyStringAsNull,
            @Nullable Boolean scalarAsString,
            @Nullable Boolean wholeDecimals,
            @Nullable Boolean enumFromNumber,
            @Nullable Boolean nullAsDefault,
            @Nullable Boolean singleValueAsList,
            @Nullable Boolean emptyArrayAsObject,
            @Nullable Boolean nullAsAbsent) {}

    /**
     * Reading.
     *
     * @param unknownMembers What happens to a member that the type does not have. By default fail under the strict preset, else ignore.
     * @param duplicateMembers What happens when an object repeats a member. By default fail under the strict preset, else last-wins.
     * @param respectNullness Whether non-null members in null-marked code must be present and not null. On under the strict preset.
     * @param comments Whether line and block comments are skipped. Off by default.
     * @param trailingCommas Whether a comma may follow the last member or element. Off by default.
     * @param untyped What a value declared as Object becomes. By default java: maps, lists and scalars.
     * @param untypedDecimals What an untyped number with a fraction or an exponent becomes. By default double.
     * @param maxErrors The most mistakes of one body that are reported. By default 10, and 1 under the jackson preset.
     */
    record Read(
            @Nullable UnknownMembers unknownMembers,
            @Nullable DuplicateMembers duplicateMembers,
            @Nullable Boolean respectNullness,
            @Nullable Boolean comments,
            @Nullable Boolean trailingCommas,
            @Nullable Untyped untyped,
            @Nullable UntypedDecimals untypedDecimals,
            @Nullable Integer maxErrors) {}

    /**
     * Writing.
     *
     * @param omit Which members are left out. By default never.
     * @param indent Spaces for each level of output. By default 0, which is compact.
     * @param cycles What is written where a value contains itself. By default fail.
     * @param escape Which characters are escaped beyond those that JSON requires. By default minimal.
     * @param countHints Whether "$lines":3 is written before a collection member "lines". Off by default.
     * @param sortKeys Whether the entries of maps are written in the order of their names. Off by default.
     */
    record Write(
            @Nullable Omit omit,
            @Nullable Integer indent,
            @Nullable Cycles cycles,
            @Nullable Escape escape,
            @Nullable Boolean countHints,
            @Nullable Boolean sortKeys) {}

    /**
     * Limits.
     *
     * @param maxDepth Deepest nesting that is read or written. By default 500.
     * @param maxNumberLength Most characters in a number, also once its exponent is expanded. By default 1000.
     * @param maxDocumentSize Largest input that is read whole. A larger request body gets 413. By default 64MB.
     */
    record Limits(
            @Nullable Integer maxDepth,
            @Nullable Integer maxNumberLength,
            @Nullable DataSize maxDocumentSize) {}

    /**
     * HTTP.
     *
     * @param bufferLimit Largest response that is finished before its first byte is sent. Longer ones flow out as they are written.
     * @param clientSerializer Name of the serializer for the injected HTTP clients. By default they use the application's own.
     * @param validationProblems Whether Bean Validation's failures get the same problem response as unreadable input.
     */
    record Http(
            @DefaultValue("2MB") DataSize bufferLimit,
            @Nullable String clientSerializer,
            @DefaultValue("false") boolean validationProblems) {
        Http {
            if (bufferLimit.isNegative()) {
                throw new IllegalArgumentException("http.buffer-limit must be at least 0 but is " + bufferLimit);
            }
        }
    }

    /**
     * Shadow mode.
     *
     * @param enabled Whether Jackson serves every body, while Brisk JSON repeats the work for a sample and reports what differs.
     * @param sampleRate Share of the bodies that are compared, from 0 to 1.
     * @param exclude Classes whose getters, setters and constructors must not run twice. A body that holds one, or a subclass, is skipped.
     */
    record Shadow(
            @DefaultValue("false") boolean enabled,
            @DefaultValue("0.01") double sampleRate,
            @DefaultValue List<Class<?>> exclude) {

        Shadow {
            if (!(sampleRate >= 0 && sampleRate <= 1)) {
                throw new IllegalArgumentException("shadow.sample-rate must be from 0 to 1 but is " + sampleRate);
            }
        }
    }
}
