package dev.briskjson.jackson.internal.settings;

import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;

/** The types for which a Jackson setting without an equivalent makes a difference. */
enum SettingScope {
    /** It shows in the serializers and deserializers that Jackson resolves, or is asked for where it matters. */
    RESOLVED("", type -> false),
    NOTHING("it holds only in values that are left to Jackson", type -> false),
    OLD_DATES("Date and Calendar", SettingScope::isOldDate),
    MOMENTS(
            "points in time",
            type -> isOldDate(type) || isAny(type, Instant.class, OffsetDateTime.class, ZonedDateTime.class)),
    TIMES("dates and times", type -> isOldDate(type) || type.getPackageName().equals("java.time")),
    AMOUNTS("Duration", type -> type == Duration.class),
    MONTHS("months", type -> type == Month.class),
    UNTYPED("values that are declared as Object or Number", type -> type == Object.class || type == Number.class),
    CHARACTERS("char[]", type -> type == char[].class),
    DECIMALS("BigDecimal", type -> type == BigDecimal.class),
    MAPS("maps", Map.class::isAssignableFrom),
    BINARY(
            "binary data",
            type -> type == byte[].class || type == UUID.class || ByteBuffer.class.isAssignableFrom(type)),
    DOCUMENTS("all bodies", type -> false),
    EVERYTHING(
            "all classes",
            type -> type == Object.class || !Types.isJdk(type) || type.isArray() || Containers.isContainer(type));

    private static final Set<String> FOLLOWED = Set.of(
            "accept-empty-array-as-null-object",
            "accept-empty-string-as-null-object",
            "accept-single-value-as-array",
            "default-property-inclusion",
            "enum-naming-strategy",
            "fail-on-invalid-subtype",
            "fail-on-missing-creator-properties",
            "fail-on-unexpected-view-properties",
            "property-naming-strategy",
            "write-empty-json-arrays",
            "write-null-map-values");

    private static final Set<String> WITHOUT_EFFECT_ON_VALUES = Set.of(
            "close-closeable",
            "eager-deserializer-fetch",
            "eager-serializer-fetch",
            "fail-on-empty-beans",
            "fail-on-missing-external-type-id-property",
            "fail-on-reading-dup-tree-key",
            "fail-on-self-references",
            "fail-on-trailing-tokens",
            "fail-on-unknown-inject-value",
            "fail-on-unresolved-object-ids",
            "fail-on-unwrapped-type-identifiers",
            "flush-after-write-value",
            "locale",
            "use-equality-for-object-id",
            "wrap-exceptions");

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // The predicates have no state.
    private final Predicate<Class<?>> types;

    SettingScope(String description, Predicate<Class<?>> types) {
        this.description = description;
        this.types = types;
    }

    /** A setting of the mapper that is not known here may change anything. */
    static SettingScope of(String setting) {
        String name = SettingValues.nameOf(setting);
        return switch (name) {
            case "date-format", "write-utc-as-offset" -> OLD_DATES;
            case "time-zone" -> MOMENTS;
            case "default-leniency" -> TIMES;
            case "write-durations-as-timestamps" -> AMOUNTS;
            case "one-based-months" -> MONTHS;
            case "write-bigdecimal-as-plain" -> DECIMALS;
            case "order-map-entries-by-keys", "null-key-serializer" -> MAPS;
            case "base64-variant" -> BINARY;
            case "use-big-integer-for-ints", "use-long-for-ints", "use-java-array-for-json-array" -> UNTYPED;
            case "write-char-arrays-as-json-arrays" -> CHARACTERS;
            case "wrap-root-value",
                    "unwrap-root-value",
                    "root-name",
                    "character-escapes",
                    "token-factory",
                    "decorators",
                    "quote-character",
                    "highest-non-escaped-character",
                    MapperState.UNKNOWN -> DOCUMENTS;
            default -> {
                if (FOLLOWED.contains(name)
                        || setting.startsWith("mapper.")
                        || setting.contains("enum")
                        || isSyntax(setting)) {
                    yield RESOLVED;
                }
                if (WITHOUT_EFFECT_ON_VALUES.contains(name)
                        || setting.matches("(json|read|write|parser|generator|factory|datatype\\.json-node)\\..*")) {
                    yield NOTHING;
                }

                yield setting.matches(".*\\bdate(s|time)?\\b.*") ? TIMES : EVERYTHING;
            }
        };
    }

    /** Returns whether a setting lets the parser take what is not JSON. */
    static boolean isSyntax(String setting) {
        return setting.matches("(parser|json\\.read)\\.allow-.*");
    }

    /** Returns whether a setting that changes no value may yet change the text, or what is refused. */
    static boolean shapesText(String setting) {
        return setting.matches("(json|write|generator|factory)\\..*|.*\\.close-closeable")
                && !setting.matches(".*\\.(auto-close|flush|use-fast).*");
    }

    /** Nothing that is known changes how a scalar is written, but a problem handler may read any. */
    boolean includes(Class<?> type, boolean reading) {
        return reading ? this == EVERYTHING || (this != MAPS && types.test(type)) : types.test(type);
    }

    String consequence() {
        return this == NOTHING ? description : "Jackson keeps " + description;
    }

    private static boolean isOldDate(Class<?> type) {
        return Date.class.isAssignableFrom(type) || Calendar.class.isAssignableFrom(type);
    }

    private static boolean isAny(Class<?> type, Class<?>... candidates) {
        return Arrays.asList(candidates).contains(type);
    }
}
