package dev.briskjson.autoconfigure.internal.fallback;

import java.math.BigDecimal;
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
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The types for which a Jackson setting without an equivalent makes a difference. */
enum Reach {
    NOTHING("it holds only in values that are left to Jackson", type -> false),
    OLD_DATES("Date and Calendar", Reach::isOldDate),
    MOMENTS(
            "points in time",
            type -> isOldDate(type) || isAny(type, Instant.class, OffsetDateTime.class, ZonedDateTime.class)),
    TIMES("dates and times", type -> isOldDate(type) || type.getPackageName().equals("java.time")),
    AMOUNTS("Duration", type -> type == Duration.class),
    MONTHS("months", type -> type == Month.class),
    ENUMS("enums", Class::isEnum),
    DECIMALS("BigDecimal", type -> type == BigDecimal.class),
    MAPS("maps", Map.class::isAssignableFrom),
    ENTITIES("JPA entities", Reach::isPersistent),
    EVERYTHING("all classes", type -> type == Object.class || !ClassInspector.isJdk(type));

    private static final Set<String> WITHOUT_EFFECT_ON_VALUES = Set.of(
            "allow-final-fields-as-mutators",
            "can-override-access-modifiers",
            "close-closeable",
            "constructor-detector",
            "default-view-inclusion",
            "detect-parameter-names",
            "eager-deserializer-fetch",
            "eager-serializer-fetch",
            "fail-on-empty-beans",
            "fail-on-reading-dup-tree-key",
            "fail-on-self-references",
            "fail-on-trailing-tokens",
            "fail-on-unexpected-view-properties",
            "fail-on-unresolved-object-ids",
            "fail-on-unwrapped-type-identifiers",
            "fix-field-name-upper-case-prefix",
            "flush-after-write-value",
            "ignore-duplicate-module-registrations",
            "locale",
            "override-public-access-modifiers",
            "require-handlers-for-java8-optionals",
            "require-handlers-for-java8-times",
            "sort-creator-properties-first",
            "sort-properties-alphabetically",
            "use-equality-for-object-id",
            "use-getters-as-setters",
            "use-std-bean-naming",
            "wrap-exceptions");

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // The predicates have no state.
    private final Predicate<Class<?>> types;

    Reach(String description, Predicate<Class<?>> types) {
        this.description = description;
        this.types = types;
    }

    /** A setting of the mapper that is not known here may change anything. */
    static Reach of(String setting) {
        String name = setting.substring(setting.lastIndexOf('.') + 1);
        return switch (name) {
            case "date-format", "write-utc-as-offset" -> OLD_DATES;
            case "time-zone" -> MOMENTS;
            case "default-leniency" -> TIMES;
            case "write-durations-as-timestamps" -> AMOUNTS;
            case "one-based-months" -> MONTHS;
            case "write-bigdecimal-as-plain" -> DECIMALS;
            case "order-map-entries-by-keys", "default-content-inclusion" -> MAPS;
            case "hibernate-module" -> ENTITIES;
            default -> {
                if (WITHOUT_EFFECT_ON_VALUES.contains(name)
                        || setting.matches("(json|read|write|parser|generator|factory|datatype\\.json-node)\\..*")) {
                    yield NOTHING;
                }
                if (setting.contains("enum")) {
                    yield ENUMS;
                }
                yield setting.matches(".*\\bdate(s|time)?\\b.*") ? TIMES : EVERYTHING;
            }
        };
    }

    boolean includes(Class<?> type) {
        return types.test(type);
    }

    String consequence() {
        return this == NOTHING ? description : "Jackson keeps " + description;
    }

    static boolean isOldDate(Class<?> type) {
        return Date.class.isAssignableFrom(type) || Calendar.class.isAssignableFrom(type);
    }

    private static boolean isAny(Class<?> type, Class<?>... candidates) {
        return Arrays.asList(candidates).contains(type);
    }

    private static boolean isPersistent(Class<?> type) {
        return type.getName().startsWith("org.hibernate.")
                || Stream.of(type.getAnnotations())
                        .anyMatch(mark -> mark.annotationType().getPackageName().equals("jakarta.persistence"))
                || (type.getSuperclass() != null && isPersistent(type.getSuperclass()));
    }
}
