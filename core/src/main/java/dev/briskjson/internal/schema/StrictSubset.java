package dev.briskjson.internal.schema;

import dev.briskjson.internal.description.Definitions;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Puts a schema in the subset that the strict modes of both OpenAI and Anthropic take. What one of them refuses, such as a range or a
 * default, moves into the description, where a model still reads it.
 */
final class StrictSubset {
    private static final Set<String> KEPT = Set.of(
            "type",
            "enum",
            "properties",
            "required",
            "additionalProperties",
            "items",
            "anyOf",
            "$ref",
            "description",
            "title",
            "format",
            "pattern");
    private static final Set<String> FORMATS =
            Set.of("date-time", "time", "date", "duration", "email", "hostname", "ipv4", "ipv6", "uuid");

    /** Flags, looking around, references back, word boundaries, and classes that are not ASCII. */
    private static final Pattern BEYOND_SIMPLE_PATTERNS = Pattern.compile("\\(\\?|\\\\[1-9A-CE-Zabce-km-qx-z]");

    private StrictSubset() {}

    /** Changes a schema and all that stands in place inside it. {@code subject} is the member or type, for an error. */
    static void apply(Keywords schema, String subject) {
        Object constant = schema.remove("const");
        if (constant != null) {
            schema.with("enum", List.of(constant));
        }
        Object choices = schema.remove("oneOf");
        if (choices != null) {
            schema.with("anyOf", choices);
        }
        if (schema.allowsAnything()
                || schema.has("allOf")
                || schema.has("prefixItems")
                || (schema.list("type").contains("array") && !schema.has("items"))) {
            throw Definitions.error(
                    subject,
                    "a model's output needs one fixed form for each value, and this may have others;"
                            + " declare a class for it, have its converter describe itself, or hide it with @JsonIgnore");
        } else if (schema.list("type").contains("object")) {
            close(schema, subject);
        }
        for (String keyword : List.copyOf(schema.values().keySet())) {
            if (!isKept(keyword, String.valueOf(schema.get(keyword)))) {
                Keywords alone = new Keywords().with(keyword, Objects.requireNonNull(schema.remove(keyword)));
                schema.explained(keyword + ": " + alone.toJson().get(keyword));
            }
        }
        schema.inner().forEach(inner -> apply(inner, subject));
        if (schema.has("$ref") && schema.values().size() > 1) {
            // A reference may have nothing beside it.
            schema.with("anyOf", List.of(new Keywords().with("$ref", Objects.requireNonNull(schema.remove("$ref")))));
        }
    }

    private static boolean isKept(String keyword, String value) {
        return switch (keyword) {
            case "format" -> FORMATS.contains(value);
            case "pattern" -> !BEYOND_SIMPLE_PATTERNS.matcher(value).find();
            default -> KEPT.contains(keyword);
        };
    }

    private static void close(Keywords object, String subject) {
        if (!object.has("properties")) {
            throw Definitions.error(
                    subject,
                    "a model's output cannot have a map, whose names are not fixed;"
                            + " use a list of records, or hide it with @JsonIgnore");
        }
        object.with("required", List.copyOf(object.properties().keySet())).with("additionalProperties", false);
    }
}
