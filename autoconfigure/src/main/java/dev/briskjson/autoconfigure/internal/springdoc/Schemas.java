package dev.briskjson.autoconfigure.internal.springdoc;

import dev.briskjson.JsonSerializer;
import dev.briskjson.spi.MemberView;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds and changes the schemas of one document, in ways that suit both OpenAPI 3.0 and 3.1. */
record Schemas(ModelConverterContext context, JsonSerializer json) {
    /** Returns the schema of a type as a member has it: a reference, if the type has a model. */
    @Nullable
    Schema<?> resolve(Type type, Annotation @Nullable [] annotations) {
        Schema<?> schema = context.resolve(
                new AnnotatedType(type).ctxAnnotations(annotations).resolveAsRef(true));
        if (schema != null
                && schema.getName() != null
                && context.getDefinedModels().containsKey(schema.getName())
                && schema.getProperties() != null) {
            return new Schema<>().$ref(schema.getName());
        }
        return schema;
    }

    /** Follows a reference. */
    @Nullable
    Schema<?> definition(@Nullable Schema<?> schema) {
        String reference = schema == null ? null : schema.get$ref();
        return reference == null
                ? schema
                : context.getDefinedModels().get(reference.replace(Components.COMPONENTS_SCHEMAS_REF, ""));
    }

    /** Makes the values inside a member's schema what the member's own settings make of them. */
    void style(Schema<?> schema, MemberView member) {
        Schema<?> inner = schema.getItems() != null
                ? schema.getItems()
                : schema.getAdditionalProperties() instanceof Schema<?> values ? values : null;
        if (inner != null) {
            style(inner, member);
        } else if (member.isQuoted()) {
            setType(schema, "string");
        } else if (!member.spellings().isEmpty()) {
            Schema<?> shared = definition(schema);
            if (shared != null && !values(member.spellings()).equals(shared.getEnum())) {
                schema.set$ref(null);
                spell(schema, member.spellings());
            }
        }
    }

    /** Lists the constants of an enum, unless the application has listed only some. */
    void spell(Schema<?> schema, List<String> spellings) {
        if (schema.getEnum() == null || schema.getEnum().size() == spellings.size()) {
            list(schema, values(spellings));
        }
    }

    @SuppressWarnings("unchecked")
    static void list(Schema<?> schema, List<Object> values) {
        if (values.stream().allMatch(String.class::isInstance)) {
            setType(schema, "string");
        } else if (values.stream().allMatch(Number.class::isInstance)) {
            setType(schema, values.stream().anyMatch(Double.class::isInstance) ? "number" : "integer");
        } else {
            return;
        }
        ((Schema<Object>) schema).setEnum(new ArrayList<>(values));
    }

    static Map<String, Schema<?>> properties(@Nullable Schema<?> schema) {
        Map<String, Schema<?>> properties = new LinkedHashMap<>();
        if (schema != null && schema.getProperties() != null) {
            schema.getProperties().forEach(properties::put);
        }
        return properties;
    }

    private List<Object> values(List<String> spellings) {
        return spellings.stream()
                .map(text -> json.deserialize(text, Object.class))
                .filter(Objects::nonNull)
                .toList();
    }

    /** 3.0 reads the one type, and 3.1 the set, which may also allow null. */
    static void setType(Schema<?> schema, String type) {
        Set<String> types = new LinkedHashSet<>(List.of(type));
        if (schema.getTypes() != null && schema.getTypes().contains("null")) {
            types.add("null");
        }
        schema.setType(type);
        schema.setTypes(types);
    }
}
