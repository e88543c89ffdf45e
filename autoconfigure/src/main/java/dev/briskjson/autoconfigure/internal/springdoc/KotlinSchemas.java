package dev.briskjson.autoconfigure.internal.springdoc;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import dev.briskjson.internal.kotlin.Kotlin;
import io.swagger.v3.oas.annotations.media.Schema.RequiredMode;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** Puts into a member's schema what its declaration in Kotlin says. */
final class KotlinSchemas {

    private KotlinSchemas() {}

    /** Returns whether an annotation demands a member, and not only a type that rules out null. */
    static boolean isDemanded(BeanPropertyDefinition property) {
        return Stream.<@Nullable AnnotatedMember>of(
                        property.getField(), property.getGetter(), property.getConstructorParameter())
                .filter(Objects::nonNull)
                .flatMap(part -> StreamSupport.stream(
                        part.getAllAnnotations().annotations().spliterator(), false))
                .anyMatch(KotlinSchemas::demands);
    }

    @SuppressWarnings("deprecation")
    private static boolean demands(Annotation annotation) {
        return annotation.annotationType().getSimpleName().matches("Not(Null|Blank|Empty)")
                || (annotation instanceof JsonProperty named && named.required())
                || (annotation instanceof io.swagger.v3.oas.annotations.media.Schema documented
                        && (documented.required() || documented.requiredMode() == RequiredMode.REQUIRED));
    }

    /** Gives an unsigned number its range, where Swagger sees the signed one that holds it. */
    static void unsign(Schema<?> schema, ResolvableType type) {
        Integer bits = Kotlin.unsignedBits(type.toClass());
        Object inner = schema.getItems() != null ? schema.getItems() : schema.getAdditionalProperties();
        if (bits != null) {
            Schemas.setType(schema, "integer");
            schema.setFormat(bits == Long.SIZE ? null : bits == Integer.SIZE ? "int64" : "int32");
            schema.setMinimum(Objects.requireNonNullElse(schema.getMinimum(), BigDecimal.ZERO));
            schema.setMaximum(Objects.requireNonNullElse(
                    schema.getMaximum(), BigDecimal.valueOf(2).pow(bits).subtract(BigDecimal.ONE)));
        } else if (inner instanceof Schema<?> content && (type.isArray() || type.hasGenerics())) {
            unsign(content, type.isArray() ? type.getComponentType() : type.getGeneric(type.getGenerics().length - 1));
        }
    }

    /** Lets a schema allow null too. A reference cannot say so itself. */
    static void allowNull(Schema<?> schema, SpecVersion version) {
        if (schema.get$ref() != null) {
            Schema<?> reference = new Schema<>(version).$ref(schema.get$ref());
            schema.set$ref(null);
            if (version == SpecVersion.V30) {
                schema.addAllOfItem(reference);
            } else {
                schema.addOneOfItem(reference).addOneOfItem(new Schema<>(version).types(Set.of("null")));
            }
        } else if (version != SpecVersion.V30 && (schema.getTypes() != null || schema.getType() != null)) {
            Set<String> types =
                    new LinkedHashSet<>(schema.getTypes() != null ? schema.getTypes() : Set.of(schema.getType()));
            types.add("null");
            schema.setTypes(types);
        }
        if (version == SpecVersion.V30) {
            schema.setNullable(true);
        }
    }
}
