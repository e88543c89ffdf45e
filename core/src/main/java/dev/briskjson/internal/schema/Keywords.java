package dev.briskjson.internal.schema;

import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.tree.JsonArray;
import dev.briskjson.tree.JsonKind;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One schema: its keywords, with plain values, lists, maps and further schemas. Without any, it allows every value. */
public final class Keywords {
    private final Map<String, Object> values = new LinkedHashMap<>();

    public static Keywords ofType(String type) {
        return new Keywords().with("type", type);
    }

    /** Returns the schema for any of these, which is that one if there is only one. */
    static Keywords anyOf(List<Keywords> choices) {
        return choices.size() == 1 ? choices.get(0) : new Keywords().with("anyOf", choices);
    }

    /** Returns the schema for some strings or numbers. */
    static Keywords among(List<?> constants) {
        boolean areStrings = constants.stream().allMatch(String.class::isInstance);
        boolean areNumbers = constants.stream().allMatch(Number.class::isInstance);
        return (areStrings || areNumbers ? ofType(areStrings ? "string" : "integer") : new Keywords())
                .with("enum", constants);
    }

    /** Takes a schema that is given as JSON. */
    public static Keywords of(JsonObject json) {
        Keywords schema = new Keywords();
        json.members()
                .forEach((keyword, value) -> schema.values.put(
                        keyword,
                        switch (keyword) {
                            case "items", "additionalProperties", "not", "propertyNames" -> nested(value);
                            case "anyOf", "oneOf", "allOf", "prefixItems" ->
                                value.elements().stream().map(Keywords::nested).toList();
                            case "properties" -> {
                                Map<String, Object> properties = new LinkedHashMap<>();
                                value.members().forEach((name, each) -> properties.put(name, nested(each)));
                                yield properties;
                            }
                            case "type", "required", "enum" ->
                                value.kind() == JsonKind.ARRAY
                                        ? value.elements().stream()
                                                .map(Keywords::plain)
                                                .toList()
                                        : plain(value);
                            default -> plain(value);
                        }));
        return schema;
    }

    private static Object nested(JsonNode value) {
        return value instanceof JsonObject object ? of(object) : plain(value);
    }

    static Object plain(JsonNode value) {
        return switch (value.kind()) {
            case STRING -> value.asString();
            case NUMBER -> value.asBigDecimal();
            case BOOLEAN -> value.asBoolean();
            case NULL, ARRAY, OBJECT -> value.deepCopy();
        };
    }

    public Keywords with(String keyword, Object value) {
        values.put(keyword, value);
        return this;
    }

    public @Nullable Object get(String keyword) {
        return values.get(keyword);
    }

    public boolean has(String keyword) {
        return values.containsKey(keyword);
    }

    public @Nullable Object remove(String keyword) {
        return values.remove(keyword);
    }

    /** Returns the keywords themselves, to be changed. */
    public Map<String, Object> values() {
        return values;
    }

    public List<?> list(String keyword) {
        Object value = values.get(keyword);
        return value instanceof List<?> list ? list : value == null ? List.of() : List.of(value);
    }

    /** Returns the members' schemas by name, to be changed. A value may also be {@code false}. */
    @SuppressWarnings("unchecked")
    public Map<String, Object> properties() {
        return (Map<String, Object>) values.computeIfAbsent("properties", first -> new LinkedHashMap<String, Object>());
    }

    public void require(String name) {
        if (!list("required").contains(name)) {
            with("required", plus(list("required"), name));
        }
    }

    /** Returns the schemas directly inside this one. */
    public List<Keywords> inner() {
        return values.values().stream()
                .<Object>flatMap(value -> value instanceof List<?> list
                        ? list.stream()
                        : value instanceof Map<?, ?> map ? map.values().stream() : Stream.of(value))
                .filter(Keywords.class::isInstance)
                .map(Keywords.class::cast)
                .toList();
    }

    /** Returns whether it says nothing about the kind of value. */
    public boolean allowsAnything() {
        return Stream.of("type", "enum", "const", "$ref", "anyOf", "oneOf", "allOf")
                .noneMatch(this::has);
    }

    /** Returns a schema that also allows null. {@code choice} is the keyword for where a type cannot say so. */
    public Keywords orNull(String choice) {
        if (allowsAnything() || allowsNull()) {
            return this;
        } else if (has("type") && !has("const")) {
            with("type", plus(list("type"), "null"));
            return has("enum") ? with("enum", plus(list("enum"), JsonNode.parse("null"))) : this;
        }
        return values.keySet().equals(Set.of("anyOf"))
                ? with("anyOf", plus(list("anyOf"), ofType("null")))
                : new Keywords().with(choice, List.of(this, ofType("null")));
    }

    /** Returns whether it names null among its types or choices. */
    public boolean allowsNull() {
        return list("type").contains("null")
                || Stream.concat(list("anyOf").stream(), list("oneOf").stream())
                        .anyMatch(each -> each instanceof Keywords choice && choice.allowsNull());
    }

    /** Adds a sentence to the description. */
    Keywords explained(String text) {
        return text.isEmpty()
                ? this
                : with("description", has("description") ? get("description") + "\n" + text : text);
    }

    private static List<Object> plus(List<?> list, Object last) {
        return Stream.<Object>concat(list.stream(), Stream.of(last)).toList();
    }

    public JsonObject toJson() {
        return toJson(values).asObject();
    }

    private static JsonNode toJson(Object value) {
        if (value instanceof Keywords schema) {
            return schema.toJson();
        } else if (value instanceof Map<?, ?> map) {
            JsonObject object = new JsonObject();
            map.forEach((name, each) -> object.set((String) name, toJson(each)));
            return object;
        } else if (value instanceof List<?> list) {
            JsonArray array = new JsonArray();
            list.forEach(each -> array.add(toJson(each)));
            return array;
        } else if (value instanceof JsonNode node) {
            return node.deepCopy();
        }
        return value instanceof Number || value instanceof Boolean
                ? JsonNode.parse(value.toString())
                : JsonNode.parse(StringPrinter.quoted(value.toString()));
    }
}
