package dev.briskjson.models;

import com.github.curiousoddman.rgxgen.RgxGen;
import dev.briskjson.tree.JsonArray;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;

/** Makes up documents that are valid under a schema, knowing nothing but the schema, and damages them. */
final class SchemaSamples {
    private static final int DEPTH = 3;

    private final JsonNode root;
    private final Random random;

    SchemaSamples(JsonNode root, Random random) {
        this.root = root;
        this.random = random;
    }

    /** Returns null if the schema asks for something that it describes only in words, or not at all. */
    JsonNode next() {
        return make(root, 0);
    }

    private JsonNode make(JsonNode schema, int depth) {
        if (!(schema instanceof JsonObject) || depth > 4 * DEPTH) {
            return null;
        } else if (schema.find("$ref").isPresent()) {
            return make(root.at(schema.get("$ref").asString().substring(1)), depth);
        } else if (schema.find("enum").isPresent()) {
            return schema.get("enum").size() == 0
                    ? null
                    : pick(schema.get("enum").elements()).deepCopy();
        }
        Optional<JsonNode> choices = schema.find("anyOf").or(() -> schema.find("oneOf"));
        if (choices.isPresent() || schema.find("type").isEmpty()) {
            return choices.map(all -> make(pick(all.elements()), depth)).orElse(null);
        }
        JsonNode types = schema.get("type");
        return switch ((types instanceof JsonArray several
                        ? several.get(random.nextInt(5) == 0 ? several.size() - 1 : 0)
                        : types)
                .asString()) {
            case "object" -> object(schema, depth);
            case "array" -> array(schema, depth);
            case "string" -> text(schema);
            case "integer", "number" ->
                pick(Stream.concat(
                                        Stream.of("minimum", "maximum").flatMap(end -> schema.find(end).stream()),
                                        Stream.of(JsonNode.parse("1")))
                                .toList())
                        .deepCopy();
            case "boolean" -> JsonNode.parse(String.valueOf(random.nextBoolean()));
            default -> JsonNode.parse("null");
        };
    }

    private JsonNode object(JsonNode schema, int depth) {
        JsonObject object = new JsonObject();
        List<String> required = schema.find("required")
                .map(names -> names.elements().stream().map(JsonNode::asString).toList())
                .orElse(List.of());
        for (Map.Entry<String, JsonNode> member : schema.find("properties")
                .map(JsonNode::members)
                .orElse(Map.of())
                .entrySet()) {
            boolean isRequired = required.contains(member.getKey());
            JsonNode value = isRequired || (depth < DEPTH && random.nextInt(depth + 2) == 0)
                    ? make(member.getValue(), depth + 1)
                    : null;
            if (value != null) {
                object.set(member.getKey(), value);
            } else if (isRequired) {
                return null;
            }
        }
        JsonNode name = schema.find("propertyNames").isPresent()
                ? make(schema.get("propertyNames"), depth)
                : JsonNode.parse("\"other\"");
        JsonNode value = depth < DEPTH
                ? schema.find("additionalProperties")
                        .map(values -> make(values, depth + 1))
                        .orElse(null)
                : null;
        return name == null || value == null ? object : object.set(name.asString(), value);
    }

    private JsonNode array(JsonNode schema, int depth) {
        JsonArray array = new JsonArray();
        List<JsonNode> items = schema.find("prefixItems")
                .map(JsonNode::elements)
                .orElseGet(() -> depth < DEPTH ? schema.find("items").stream().toList() : List.of());
        items.stream()
                .map(item -> make(item, depth + 1))
                .filter(Objects::nonNull)
                .forEach(array::add);
        return array;
    }

    private JsonNode text(JsonNode schema) {
        String text = switch (schema.find("format")
                .or(() -> schema.find("contentEncoding"))
                .map(JsonNode::asString)
                .orElse("")) {
            case "date-time" -> "2024-03-05T10:15:30.12+01:00";
            case "date" -> "2024-02-29";
            case "uuid" -> new UUID(random.nextLong(), random.nextLong()).toString();
            case "uri", "uri-reference" -> "https://example.com/a";
            case "base64" -> "AQID";
            default ->
                schema.find("pattern").isPresent()
                        ? RgxGen.parse(schema.get("pattern")
                                        .asString()
                                        .replace("[0-9]+", "[0-9]{1,2}")
                                        .replace("([eE][+-]?[0-9]{1,2})?", ""))
                                .generate(random)
                        : schema.find("description").isPresent() ? null : "x";
        };
        return text == null ? null : new JsonArray().add(text).remove(0);
    }

    /** Returns a copy in which one number, boolean or string has become an object, or null if the document has none. */
    JsonNode damaged(JsonNode document) {
        JsonNode copy = document.deepCopy();
        List<Runnable> changes = new ArrayList<>();
        findScalars(copy, changes);
        if (changes.isEmpty()) {
            return null;
        }
        pick(changes).run();
        return copy;
    }

    private static void findScalars(JsonNode node, List<Runnable> changes) {
        if (node instanceof JsonObject object) {
            object.members()
                    .forEach((name, value) -> findScalars(
                            value, () -> object.set(name, new JsonObject().set("?", new JsonArray())), changes));
        } else if (node instanceof JsonArray array) {
            array.forEach(element -> findScalars(element, changes));
        }
    }

    private static void findScalars(JsonNode value, Runnable change, List<Runnable> changes) {
        if (value instanceof JsonObject || value instanceof JsonArray) {
            findScalars(value, changes);
        } else if (!value.isNull()) {
            changes.add(change);
        }
    }

    private <T> T pick(List<T> some) {
        return some.get(random.nextInt(some.size()));
    }
}
