package dev.briskjson.autoconfigure.internal.springdoc;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import dev.briskjson.spi.MemberView;
import dev.briskjson.spi.MemberView.Change;
import dev.briskjson.spi.TypeView;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Discriminator;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ReflectionUtils;

/** Corrects the schema of one class. Swagger may hand the same schema over again, which then changes nothing more. */
final class ObjectSchema {
    private final JavaType type;
    private final TypeView view;
    private final Schemas schemas;

    /** False if Jackson writes the class; only what our annotations and the customizers changed then holds. */
    private final boolean ours;

    /** If Jackson writes the class, the names that it is told to write, by its own. The values of those members are ours. */
    private final Map<String, String> inShell;

    /** The Java name of the member behind each name that Swagger may have used. */
    private final Map<String, String> javaNames = new HashMap<>();

    /** The Java names of the members that an annotation demands. */
    private final Set<String> demanded = new HashSet<>();

    ObjectSchema(JavaType type, TypeView view, boolean ours, Map<String, String> inShell, Schemas schemas) {
        this.inShell = inShell;
        this.type = type;
        this.view = view;
        this.ours = ours;
        this.schemas = schemas;
        for (BeanPropertyDefinition property :
                Json.mapper().getSerializationConfig().introspect(type).findProperties()) {
            AnnotatedMember part = property.getPrimaryMember();
            MemberView member = part == null ? null : view.member(part.getMember());
            String javaName = member == null ? property.getInternalName() : member.javaName();
            javaNames.put(property.getName(), javaName);
            if (member != null && member.hasDefault() && KotlinSchemas.isDemanded(property)) {
                demanded.add(javaName);
            }
            var documented = part == null ? null : part.getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
            if (documented != null && !documented.name().isEmpty()) {
                javaNames.put(documented.name(), javaName);
            }
        }
    }

    void correct(Schema<?> model) {
        if (model.getAllOf() != null) {
            // The members that it inherits stand in another model.
            model.getAllOf().stream()
                    .filter(part -> part.get$ref() == null)
                    .forEach(part -> correctMembers(part, false));
        }
        // The application may have described the class as something else. In 3.1, a class without members has no type.
        Set<String> types = model.getType() != null ? Set.of(model.getType()) : model.getTypes();
        if (types == null || types.contains("object")) {
            correctMembers(model, ours && model.getAllOf() == null);
        }
        String discriminator = ours ? view.discriminator() : null;
        if (discriminator != null && AnnotationUtils.findAnnotation(type.getRawClass(), JsonTypeInfo.class) == null) {
            addDiscriminator(model, discriminator);
        }
    }

    private void correctMembers(Schema<?> model, boolean addsMissing) {
        Map<String, Schema<?>> derived = Schemas.properties(model);
        Map<String, Schema<?>> corrected = new LinkedHashMap<>();
        List<String> required = new ArrayList<>(model.getRequired() == null ? List.of() : model.getRequired());
        Set<String> nowRequired = new LinkedHashSet<>();
        NestedSchemas nested = new NestedSchemas(corrected, nowRequired);
        Map<String, Schema<?>> given = Schemas.properties(model);
        for (MemberView member : view.members()) {
            List<String> within = ours ? member.within() : List.of();
            String old = nameAmong(derived.keySet(), member);
            Schema<?> schema = old == null ? null : derived.remove(old);
            boolean wasRequired = required.removeIf(
                    name -> name.equals(old) || member.javaName().equals(javaNames.get(name)));
            if (isHidden(member)) {
                continue;
            }
            if (ours && member.isExtensionData()) {
                Schema<?> holder = within.isEmpty() ? model : nested.object(within, false);
                holder.setAdditionalProperties(
                        holder.getAdditionalProperties() == null ? true : holder.getAdditionalProperties());
            } else if (ours && member.isFlattened()) {
                if (schema != null || addsMissing) {
                    flatten(member, nested);
                }
            } else {
                if (schema == null && !within.isEmpty()) {
                    schema = NestedSchemas.find(given, within, member.name());
                    wasRequired = NestedSchemas.isRequired(given, within, member.name());
                }
                schema = schema == null && addsMissing ? unseen(member) : schema;
                String name = ours || old == null || member.changes().contains(Change.RENAMED)
                        ? member.name()
                        : inShell.getOrDefault(old, old);
                if (schema != null && inShell.containsValue(name)) {
                    schemas.style(schema, member);
                }
                if (schema != null) {
                    // Swagger may take any type that rules out null for required.
                    wasRequired &= !ours || !member.hasDefault() || demanded.contains(member.javaName());
                    nested.put(
                            within,
                            name,
                            restricted(schema, member, model.getSpecVersion()),
                            wasRequired || (ours && member.isRequired()));
                } else if (wasRequired) {
                    nowRequired.add(name);
                }
            }
        }
        derived.keySet().removeIf(name -> ours && !name.equals(view.discriminator()));
        derived.putAll(corrected);
        required.stream().filter(derived::containsKey).forEach(nowRequired::add);
        model.setProperties(derived.isEmpty() ? null : new LinkedHashMap<>(derived));
        model.setRequired(null);
        nowRequired.forEach(model::addRequiredItem);
    }

    private boolean isHidden(MemberView member) {
        return ours
                ? !member.isRead() && !member.isWritten()
                : member.changes().containsAll(Set.of(Change.NOT_READ, Change.NOT_WRITTEN));
    }

    private @Nullable String nameAmong(Set<String> names, MemberView member) {
        // Once corrected, a nested member is no longer among these, and another may have its name.
        if (ours
                && !member.within().isEmpty()
                && names.contains(member.within().get(0))
                && !javaNames.containsKey(member.within().get(0))) {
            return null;
        }
        return Stream.concat(
                        names.stream().filter(name -> member.javaName().equals(javaNames.get(name))),
                        Stream.of(member.within().isEmpty() ? member.name() : member.javaName(), member.javaName())
                                .filter(names::contains))
                .findFirst()
                .orElse(null);
    }

    /** Returns the schema of a member that Jackson cannot see, or null if the application left it out on purpose. */
    private @Nullable Schema<?> unseen(MemberView member) {
        Field field = ReflectionUtils.findField(type.getRawClass(), member.javaName());
        var documented = field == null ? null : field.getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
        if (javaNames.containsValue(member.javaName())
                || (documented != null && documented.hidden())
                || (field != null && field.isAnnotationPresent(Hidden.class))) {
            return null;
        }
        return schemas.resolve(member.type(), field == null ? null : field.getAnnotations());
    }

    private Schema<?> restricted(Schema<?> schema, MemberView member, SpecVersion version) {
        if (member.changes().contains(Change.NOT_READ)) {
            schema.setReadOnly(true);
        }
        if (member.changes().contains(Change.NOT_WRITTEN)) {
            schema.setWriteOnly(true);
        }
        if (ours) {
            KotlinSchemas.unsign(schema, ResolvableType.forType(member.type()));
            schemas.style(schema, member);
            if (member.isNullable()) {
                KotlinSchemas.allowNull(schema, version);
            }
        }
        return schema;
    }

    private void flatten(MemberView member, NestedSchemas nested) {
        Schema<?> inner = schemas.definition(schemas.resolve(member.type(), null));
        List<String> required =
                inner != null && inner.getRequired() != null && member.isRequired() ? inner.getRequired() : List.of();
        Schemas.properties(inner)
                .forEach((name, schema) ->
                        nested.put(member.within(), member.name() + name, schema, required.contains(name)));
    }

    private void addDiscriminator(Schema<?> model, String property) {
        Map<Class<?>, Object> subtypes = view.subtypes();
        Schema<?> ids = new Schema<>();
        Schemas.list(ids, List.copyOf(subtypes.values()));
        model.addProperty(property, ids);
        if (model.getRequired() == null || !model.getRequired().contains(property)) {
            model.addRequiredItem(property);
        }
        if (model.getDiscriminator() == null
                && subtypes.keySet().stream().anyMatch(each -> each != type.getRawClass())) {
            // Set first, since a subtype may lead back here.
            Discriminator discriminator = new Discriminator().propertyName(property);
            model.setDiscriminator(discriminator);
            subtypes.forEach((subtype, id) -> {
                Schema<?> reference = schemas.resolve(subtype, null);
                if (reference != null && reference.get$ref() != null) {
                    discriminator.mapping(id.toString(), reference.get$ref());
                }
            });
        }
    }
}
