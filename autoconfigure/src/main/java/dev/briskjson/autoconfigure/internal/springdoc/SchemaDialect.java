package dev.briskjson.autoconfigure.internal.springdoc;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.internal.schema.Keywords;
import dev.briskjson.tree.JsonNode;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Moves schemas between Swagger's models and our keywords.
 *
 * @param isRecent whether the document is OpenAPI 3.1, whose schemas are JSON Schema 2020-12, and not 3.0
 */
record SchemaDialect(boolean isRecent) {
    private ObjectMapper mapper() {
        return isRecent ? Json31.mapper() : Json.mapper();
    }

    String text(Object model) {
        try {
            return mapper().writeValueAsString(model);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("Swagger cannot write its own model", e);
        }
    }

    Keywords keywords(Schema<?> model) {
        return Keywords.of(JsonNode.parse(text(model)).asObject());
    }

    Schema<?> model(Keywords schema) {
        if (!isRecent) {
            toOlder(schema);
        }
        try {
            return mapper().readValue(schema.toJson().toString(), Schema.class);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("Swagger cannot read the schema " + schema.toJson(), e);
        }
    }

    /** OpenAPI 3.0 has one type, a flag for null and for each exclusive bound, no tuples, and nothing beside a reference. */
    private static void toOlder(Keywords schema) {
        if (schema.allowsNull()) {
            schema.with("nullable", true);
        }
        List<?> types = schema.list("type").stream()
                .filter(type -> !"null".equals(type))
                .toList();
        schema.remove("type");
        if (types.size() == 1) {
            schema.with("type", types.get(0));
        }
        for (String keyword : List.of("oneOf", "anyOf")) {
            List<?> choices = schema.list(keyword).stream()
                    .filter(each -> !(each instanceof Keywords choice && "null".equals(choice.get("type"))))
                    .toList();
            if (choices.size() < schema.list(keyword).size()) {
                schema.remove(keyword);
                schema.with(choices.size() == 1 ? "allOf" : keyword, choices);
            }
        }
        Map.of("exclusiveMinimum", "minimum", "exclusiveMaximum", "maximum").forEach((exclusive, inclusive) -> {
            if (schema.get(exclusive) instanceof Number bound) {
                schema.with(inclusive, bound).with(exclusive, true);
            }
        });
        Optional.ofNullable(schema.remove("const")).ifPresent(value -> schema.with("enum", List.of(value)));
        Optional.ofNullable(schema.remove("prefixItems"))
                .ifPresent(items -> schema.with("items", new Keywords().with("anyOf", items)));
        schema.inner().forEach(SchemaDialect::toOlder);
        if (schema.has("$ref") && schema.values().size() > 1) {
            schema.with("allOf", List.of(new Keywords().with("$ref", Objects.requireNonNull(schema.remove("$ref")))));
        }
    }
}
