package dev.briskjson.testing;

import dev.briskjson.tree.JsonKind;
import dev.briskjson.tree.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks a value against the common keywords of JSON Schema. Any other keyword is taken to hold. */
final class SchemaCheck {
    private SchemaCheck() {}

    /** Returns the first keyword that a value fails, with its place. */
    static Optional<String> fault(JsonNode schema, JsonNode value) {
        if (schema.kind() != JsonKind.OBJECT) {
            return schema.asBoolean() ? Optional.empty() : Optional.of("nothing is allowed at " + value.path());
        }
        for (Map.Entry<String, JsonNode> keyword : schema.members().entrySet()) {
            if (!holds(keyword.getKey(), keyword.getValue(), value)) {
                return Optional.of(value.path() + " fails " + keyword.getKey() + ": " + keyword.getValue());
            }
        }
        Stream<Optional<String>> inside = switch (value.kind()) {
            case ARRAY ->
                value.elements().stream().map(element -> schema.find("items").flatMap(items -> fault(items, element)));
            case OBJECT ->
                value.members().entrySet().stream()
                        .map(member -> schema.find("properties")
                                .flatMap(properties -> properties.find(member.getKey()))
                                .or(() -> schema.find("additionalProperties"))
                                .flatMap(inner -> fault(inner, member.getValue())));
            default -> Stream.empty();
        };
        return inside.flatMap(Optional::stream).findFirst();
    }

    private static boolean holds(String keyword, JsonNode rule, JsonNode value) {
        JsonKind kind = value.kind();
        return switch (keyword) {
            case "type" ->
                (rule.kind() == JsonKind.ARRAY ? rule.elements() : List.of(rule))
                        .stream().anyMatch(type -> is(type.asString(), value));
            case "enum" -> rule.elements().contains(value);
            case "const" -> rule.equals(value);
            case "anyOf" -> matches(rule, value) > 0;
            case "oneOf" -> matches(rule, value) == 1;
            case "allOf" -> matches(rule, value) == rule.size();
            case "not" -> fault(rule, value).isPresent();
            case "pattern" ->
                kind != JsonKind.STRING
                        || Pattern.compile(rule.asString())
                                .matcher(value.asString())
                                .find();
            case "required" ->
                kind != JsonKind.OBJECT
                        || rule.elements().stream()
                                .allMatch(name -> value.find(name.asString()).isPresent());
            case "minimum" -> kind != JsonKind.NUMBER || compare(value, rule) >= 0;
            case "maximum" -> kind != JsonKind.NUMBER || compare(value, rule) <= 0;
            case "exclusiveMinimum" -> kind != JsonKind.NUMBER || compare(value, rule) > 0;
            case "exclusiveMaximum" -> kind != JsonKind.NUMBER || compare(value, rule) < 0;
            case "minLength" ->
                kind != JsonKind.STRING || value.asString().codePoints().count() >= rule.asLong();
            case "maxLength" ->
                kind != JsonKind.STRING || value.asString().codePoints().count() <= rule.asLong();
            case "minItems" -> kind != JsonKind.ARRAY || value.size() >= rule.asLong();
            case "maxItems" -> kind != JsonKind.ARRAY || value.size() <= rule.asLong();
            default -> true;
        };
    }

    private static boolean is(String type, JsonNode value) {
        return type.equals("integer")
                ? value.kind() == JsonKind.NUMBER
                        && value.asBigDecimal().stripTrailingZeros().scale() <= 0
                : type.equalsIgnoreCase(value.kind().name());
    }

    private static long matches(JsonNode choices, JsonNode value) {
        return choices.elements().stream()
                .filter(choice -> fault(choice, value).isEmpty())
                .count();
    }

    private static int compare(JsonNode one, JsonNode other) {
        return one.asBigDecimal().compareTo(other.asBigDecimal());
    }
}
