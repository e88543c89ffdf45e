package dev.briskjson.options;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a serializer: plain immutable data that mirrors the {@code briskjson.*} properties.
 *
 * <p>Start from {@link #web()}, {@link #general()} or {@link #strict()} and change it with {@link #toBuilder()}.
 */
public final class JsonOptions {
    private static final JsonOptions GENERAL = new JsonOptions(new OptionValues());
    private static final JsonOptions WEB = GENERAL.toBuilder()
            .propertyNaming(NamingPolicy.CAMEL_CASE)
            .caseInsensitive(true)
            .readNumbersFromString(true)
            .namedFloats(true)
            .coerceBooleans(true)
            .coerceEmptyStringAsNull(true)
            .coerceScalarAsString(true)
            .coerceWholeDecimals(true)
            .coerceEnumFromNumber(true)
            .build();
    private static final JsonOptions STRICT = GENERAL.toBuilder()
            .unknownMembers(UnknownMembers.FAIL)
            .duplicateMembers(DuplicateMembers.FAIL)
            .respectNullness(true)
            .build();

    /** A private copy that is never changed. */
    private final OptionValues values;

    private JsonOptions(OptionValues values) {
        this.values = values;
    }

    /** Returns the preset for HTTP APIs: camelCase, names in any case, quoted numbers and the harmless coercions. */
    public static JsonOptions web() {
        return WEB;
    }

    /** Returns the preset that keeps names as declared and coerces nothing. */
    public static JsonOptions general() {
        return GENERAL;
    }

    /** Returns {@link #general()} that also refuses unknown and repeated members, and null where none may be. */
    public static JsonOptions strict() {
        return STRICT;
    }

    /** Returns a builder that starts from these options. */
    public Builder toBuilder() {
        return new Builder(values.copy());
    }

    /** How members are named in JSON ({@code naming.properties}). */
    public NamingStrategy propertyNaming() {
        return values.propertyNaming;
    }

    /** How enum constants are named in JSON ({@code naming.enums}). */
    public NamingStrategy enumNaming() {
        return values.enumNaming;
    }

    /** How the String keys of maps are renamed on writing ({@code naming.map-keys}). */
    public NamingStrategy mapKeyNaming() {
        return values.mapKeyNaming;
    }

    /** Whether members, enum names and discriminators are read in any case ({@code naming.case-insensitive}). */
    public boolean caseInsensitive() {
        return values.caseInsensitive;
    }

    /** Whether enums are written by name or by number ({@code enums.format}). */
    public EnumFormat enumFormat() {
        return values.enumFormat;
    }

    /** Whether a constant's {@code toString()} stands in for its name ({@code enums.use-to-string}). */
    public boolean enumsUseToString() {
        return values.enumsUseToString;
    }

    /** Whether a number may arrive in quotes ({@code numbers.read-from-string}). */
    public boolean readNumbersFromString() {
        return values.readNumbersFromString;
    }

    /** Which numbers are written, and so also read, in quotes ({@code numbers.write-as-string}). */
    public NumberQuoting writeNumbersAsString() {
        return values.writeNumbersAsString;
    }

    /** Whether "NaN", "Infinity" and "-Infinity" are read and written ({@code numbers.named-floats}). */
    public boolean namedFloats() {
        return values.namedFloats;
    }

    /** The locale of quoted numbers, or null for the JSON grammar ({@code numbers.locale}). */
    public @Nullable Locale numberLocale() {
        return values.numberLocale;
    }

    /** Whether a BigDecimal is written without an exponent ({@code numbers.plain-decimals}). */
    public boolean plainDecimals() {
        return values.plainDecimals;
    }

    /** The form of points in time, on reading and writing ({@code dates.format}). */
    public DateStyle dateFormat() {
        return values.dateFormat;
    }

    /** Whether 1, 0 and quoted "true" and "false" in any case are read as booleans ({@code coerce.booleans}). */
    public boolean coerceBooleans() {
        return values.coerceBooleans;
    }

    /** Whether an empty string is null for nullable scalars that are not text ({@code coerce.empty-string-as-null}). */
    public boolean coerceEmptyStringAsNull() {
        return values.coerceEmptyStringAsNull;
    }

    /** Whether a number or boolean is read into a String as written ({@code coerce.scalar-as-string}). */
    public boolean coerceScalarAsString() {
        return values.coerceScalarAsString;
    }

    /** Whether an unquoted 2.0 or 1e2 is read into an integer type ({@code coerce.whole-decimals}). */
    public boolean coerceWholeDecimals() {
        return values.coerceWholeDecimals;
    }

    /** Whether an enum that is written by name is also read from its number ({@code coerce.enum-from-number}). */
    public boolean coerceEnumFromNumber() {
        return values.coerceEnumFromNumber;
    }

    /** Whether null is read into a primitive as zero or false ({@code coerce.null-as-default}). */
    public boolean coerceNullAsDefault() {
        return values.coerceNullAsDefault;
    }

    /** Whether one value is read into a collection or an array as its only element ({@code coerce.single-value-as-list}). */
    public boolean coerceSingleValueAsList() {
        return values.coerceSingleValueAsList;
    }

    /** Whether an empty array is read as an empty map or object ({@code coerce.empty-array-as-object}). */
    public boolean coerceEmptyArrayAsObject() {
        return values.coerceEmptyArrayAsObject;
    }

    /** Whether a member that is null counts as absent, unless it is a {@code Patch} ({@code coerce.null-as-absent}). */
    public boolean coerceNullAsAbsent() {
        return values.coerceNullAsAbsent;
    }

    /** What happens to a member that the type does not have ({@code read.unknown-members}). */
    public UnknownMembers unknownMembers() {
        return values.unknownMembers;
    }

    /** What happens when an object repeats a member ({@code read.duplicate-members}). */
    public DuplicateMembers duplicateMembers() {
        return values.duplicateMembers;
    }

    /** Whether non-null members in {@code @NullMarked} code must be present and not null ({@code read.respect-nullness}). */
    public boolean respectNullness() {
        return values.respectNullness;
    }

    /** Whether line and block comments are skipped ({@code read.comments}). */
    public boolean allowComments() {
        return values.allowComments;
    }

    /** Whether a comma may follow the last member or element ({@code read.trailing-commas}). */
    public boolean allowTrailingCommas() {
        return values.allowTrailingCommas;
    }

    /** What a value declared as {@code Object} becomes ({@code read.untyped}). */
    public Untyped untyped() {
        return values.untyped;
    }

    /** What an untyped number with a fraction or exponent becomes ({@code read.untyped-decimals}). */
    public UntypedDecimals untypedDecimals() {
        return values.untypedDecimals;
    }

    /** The most mistakes of one document that {@code JsonReadException.errors()} lists ({@code read.max-errors}). */
    public int maxErrors() {
        return values.maxErrors;
    }

    /** Which members are left out on writing ({@code write.omit}). */
    public Omit omit() {
        return values.omit;
    }

    /** The spaces for each level of output; 0 is compact ({@code write.indent}). */
    public int indent() {
        return values.indent;
    }

    /** What is written where a value contains itself ({@code write.cycles}). */
    public Cycles cycles() {
        return values.cycles;
    }

    /** Which characters are escaped beyond those that JSON requires ({@code write.escape}). */
    public Escape escape() {
        return values.escape;
    }

    /** Whether {@code "$lines":3} is written before a collection member {@code lines} ({@code write.count-hints}). */
    public boolean countHints() {
        return values.countHints;
    }

    /** Whether the entries of maps are written in the order of their names ({@code write.sort-keys}). */
    public boolean sortKeys() {
        return values.sortKeys;
    }

    /** The deepest nesting that is read or written ({@code limits.max-depth}). */
    public int maxDepth() {
        return values.maxDepth;
    }

    /** The most characters in a number, also once its exponent is expanded ({@code limits.max-number-length}). */
    public int maxNumberLength() {
        return values.maxNumberLength;
    }

    /** The most bytes in anything read whole, or in one element of a stream ({@code limits.max-document-size}). */
    public long maxDocumentSize() {
        return values.maxDocumentSize;
    }

    /** Whether a type that has no code from compile time gets some at run time, or else reflection ({@code code-generation}). */
    public boolean codeGeneration() {
        return values.codeGeneration;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonOptions options && values.byProperty().equals(options.values.byProperty());
    }

    @Override
    public int hashCode() {
        return values.byProperty().hashCode();
    }

    @Override
    public String toString() {
        return "JsonOptions" + values.byProperty();
    }

    /** Builds {@link JsonOptions}. Get one from {@link JsonOptions#toBuilder()}. */
    public static final class Builder {
        private final OptionValues values;

        private Builder(OptionValues values) {
            this.values = values;
        }

        /** Sets {@link JsonOptions#propertyNaming()}. */
        public Builder propertyNaming(NamingStrategy value) {
            values.propertyNaming = Objects.requireNonNull(value, "naming.properties");
            return this;
        }

        /** Sets {@link JsonOptions#enumNaming()}. */
        public Builder enumNaming(NamingStrategy value) {
            values.enumNaming = Objects.requireNonNull(value, "naming.enums");
            return this;
        }

        /** Sets {@link JsonOptions#mapKeyNaming()}. */
        public Builder mapKeyNaming(NamingStrategy value) {
            values.mapKeyNaming = Objects.requireNonNull(value, "naming.map-keys");
            return this;
        }

        /** Sets {@link JsonOptions#caseInsensitive()}. */
        public Builder caseInsensitive(boolean value) {
            values.caseInsensitive = value;
            return this;
        }

        /** Sets {@link JsonOptions#enumFormat()}. */
        public Builder enumFormat(EnumFormat value) {
            values.enumFormat = Objects.requireNonNull(value, "enums.format");
            return this;
        }

        /** Sets {@link JsonOptions#enumsUseToString()}. */
        public Builder enumsUseToString(boolean value) {
            values.enumsUseToString = value;
            return this;
        }

        /** Sets {@link JsonOptions#readNumbersFromString()}. */
        public Builder readNumbersFromString(boolean value) {
            values.readNumbersFromString = value;
            return this;
        }

        /** Sets {@link JsonOptions#writeNumbersAsString()}. */
        public Builder writeNumbersAsString(NumberQuoting value) {
            values.writeNumbersAsString = Objects.requireNonNull(value, "numbers.write-as-string");
            return this;
        }

        /** Sets {@link JsonOptions#namedFloats()}. */
        public Builder namedFloats(boolean value) {
            values.namedFloats = value;
            return this;
        }

        /** Sets {@link JsonOptions#numberLocale()}. */
        public Builder numberLocale(@Nullable Locale value) {
            values.numberLocale = value;
            return this;
        }

        /** Sets {@link JsonOptions#plainDecimals()}. */
        public Builder plainDecimals(boolean value) {
            values.plainDecimals = value;
            return this;
        }

        /** Sets {@link JsonOptions#dateFormat()}. */
        public Builder dateFormat(DateStyle value) {
            values.dateFormat = Objects.requireNonNull(value, "dates.format");
            return this;
        }

        /** Sets {@link JsonOptions#coerceBooleans()}. */
        public Builder coerceBooleans(boolean value) {
            values.coerceBooleans = value;
            return this;
        }

        /** Sets {@link JsonOptions#coerceEmptyStringAsNull()}. */
        public Builder coerceEmptyStringAsNull(boolean value) {
            values.coerceEmptyStringAsNull = value;
            return this;
        }

        /** Sets {@link JsonOptions#coerceScalarAsString()}. */
        public Builder coerceScalarAsString(boolean value) {
            values.coerceScalarAsString = value;
            return this;
        }

        /** Sets {@link JsonOptions#coerceWholeDecimals()}. */
        public Builder coerceWholeDecimals(boolean value) {
            values.coerceWholeDecimals = value;
            return this;
        }

        /** Sets {@link JsonOptions#coerceEnumFromNumber()}. */
        public Builder coerceEnumFromNumber(boolean value) {
            values.coerceEnumFromNumber = value;
            return this;
        }

        /** Sets {@link JsonOptions#coerceNullAsDefault()}. */
        public Builder coerceNullAsDefault(boolean value) {
            values.coerceNullAsDefault = value;
            return this;
        }

        /** Sets {@link JsonOptions#coerceSingleValueAsList()}. */
        public Builder coerceSingleValueAsList(boolean value) {
            values.coerceSingleValueAsList = value;
            return this;
        }

        /** Sets {@link JsonOptions#coerceEmptyArrayAsObject()}. */
        public Builder coerceEmptyArrayAsObject(boolean value) {
            values.coerceEmptyArrayAsObject = value;
            return this;
        }

        /** Sets {@link JsonOptions#coerceNullAsAbsent()}. */
        public Builder coerceNullAsAbsent(boolean value) {
            values.coerceNullAsAbsent = value;
            return this;
        }

        /** Sets {@link JsonOptions#unknownMembers()}. */
        public Builder unknownMembers(UnknownMembers value) {
            values.unknownMembers = Objects.requireNonNull(value, "read.unknown-members");
            return this;
        }

        /** Sets {@link JsonOptions#duplicateMembers()}. */
        public Builder duplicateMembers(DuplicateMembers value) {
            values.duplicateMembers = Objects.requireNonNull(value, "read.duplicate-members");
            return this;
        }

        /** Sets {@link JsonOptions#respectNullness()}. */
        public Builder respectNullness(boolean value) {
            values.respectNullness = value;
            return this;
        }

        /** Sets {@link JsonOptions#allowComments()}. */
        public Builder allowComments(boolean value) {
            values.allowComments = value;
            return this;
        }

        /** Sets {@link JsonOptions#allowTrailingCommas()}. */
        public Builder allowTrailingCommas(boolean value) {
            values.allowTrailingCommas = value;
            return this;
        }

        /** Sets {@link JsonOptions#untyped()}. */
        public Builder untyped(Untyped value) {
            values.untyped = Objects.requireNonNull(value, "read.untyped");
            return this;
        }

        /** Sets {@link JsonOptions#untypedDecimals()}. */
        public Builder untypedDecimals(UntypedDecimals value) {
            values.untypedDecimals = Objects.requireNonNull(value, "read.untyped-decimals");
            return this;
        }

        /**
         * Sets {@link JsonOptions#maxErrors()}.
         *
         * @throws IllegalArgumentException unless the value is at least 1
         */
        public Builder maxErrors(int value) {
            requireRange("read.max-errors", value, 1, Integer.MAX_VALUE);
            values.maxErrors = value;
            return this;
        }

        /** Sets {@link JsonOptions#omit()}. */
        public Builder omit(Omit value) {
            values.omit = Objects.requireNonNull(value, "write.omit");
            return this;
        }

        /**
         * Sets {@link JsonOptions#indent()}.
         *
         * @throws IllegalArgumentException unless the value is from 0 to 64
         */
        public Builder indent(int value) {
            requireRange("write.indent", value, 0, 64);
            values.indent = value;
            return this;
        }

        /** Sets {@link JsonOptions#cycles()}. */
        public Builder cycles(Cycles value) {
            values.cycles = Objects.requireNonNull(value, "write.cycles");
            return this;
        }

        /** Sets {@link JsonOptions#escape()}. */
        public Builder escape(Escape value) {
            values.escape = Objects.requireNonNull(value, "write.escape");
            return this;
        }

        /** Sets {@link JsonOptions#countHints()}. */
        public Builder countHints(boolean value) {
            values.countHints = value;
            return this;
        }

        /** Sets {@link JsonOptions#sortKeys()}. */
        public Builder sortKeys(boolean value) {
            values.sortKeys = value;
            return this;
        }

        /**
         * Sets {@link JsonOptions#maxDepth()}.
         *
         * @throws IllegalArgumentException unless the value is at least 1
         */
        public Builder maxDepth(int value) {
            requireRange("limits.max-depth", value, 1, Integer.MAX_VALUE);
            values.maxDepth = value;
            return this;
        }

        /**
         * Sets {@link JsonOptions#maxNumberLength()}.
         *
         * @throws IllegalArgumentException unless the value is at least 1
         */
        public Builder maxNumberLength(int value) {
            requireRange("limits.max-number-length", value, 1, Integer.MAX_VALUE);
            values.maxNumberLength = value;
            return this;
        }

        /**
         * Sets {@link JsonOptions#maxDocumentSize()}.
         *
         * @throws IllegalArgumentException unless the value is at least 1
         */
        public Builder maxDocumentSize(long value) {
            requireRange("limits.max-document-size", value, 1, Long.MAX_VALUE);
            values.maxDocumentSize = value;
            return this;
        }

        /** Sets {@link JsonOptions#codeGeneration()}. */
        public Builder codeGeneration(boolean value) {
            values.codeGeneration = value;
            return this;
        }

        /** Returns the options as they stand now. */
        public JsonOptions build() {
            return new JsonOptions(values.copy());
        }

        private static void requireRange(String property, long value, long min, long max) {
            if (value < min || value > max) {
                String bound = value < min ? "at least " + min : "at most " + max;
                throw new IllegalArgumentException(property + " must be " + bound + " but is " + value);
            }
        }
    }
}
