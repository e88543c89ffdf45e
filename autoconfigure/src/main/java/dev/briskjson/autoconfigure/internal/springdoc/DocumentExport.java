package dev.briskjson.autoconfigure.internal.springdoc;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.springdoc.ContractModelConverter.Subject;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.kotlin.Kotlin;
import dev.briskjson.internal.schema.Keywords;
import dev.briskjson.internal.schema.SchemaExport;
import dev.briskjson.internal.schema.SchemaHost;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.SchemaFor;
import dev.briskjson.value.MergePatch;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.converter.ResolvedSchema;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** The exchange of the components in one document. */
final class DocumentExport {
    private static final Pattern REFERENCE = Pattern.compile('"' + Components.COMPONENTS_SCHEMAS_REF + "([^\"]+)\"");

    private final OpenAPI document;
    private final ContractModelConverter converter;
    private final SchemaDialect dialect;

    /** What Swagger has derived, by name, including the classes that only our schemas lead to. */
    private final Map<String, Schema<?>> derived = new LinkedHashMap<>();

    private final Map<String, Keywords> exported = new LinkedHashMap<>();
    private final Map<String, Subject> ofNamedSerializers = new HashMap<>();
    private final Map<Subject, Optional<String>> names = new HashMap<>();

    /** Swagger may put a member's description on the component that the member refers to. */
    private final Set<Object> descriptionsOfMembers = new HashSet<>();

    DocumentExport(OpenAPI document, ContractModelConverter converter) {
        this.document = document;
        this.converter = converter;
        dialect = new SchemaDialect(document.getSpecVersion() == SpecVersion.V31
                || !document.getOpenapi().startsWith("3.0"));
        document.getComponents().getSchemas().forEach(derived::put);
        derived.keySet()
                .forEach(name -> Optional.ofNullable(converter.subjects.get(name))
                        .ifPresent(subject -> names.put(subject, Optional.of(name))));
    }

    /** {@code named} has the operations whose handlers have a {@code @UseSerializer}. */
    void run(IdentityHashMap<Operation, String> named) {
        Set<String> usedInside = new HashSet<>();
        derived.values().forEach(schema -> usedInside.addAll(references(dialect.text(schema))));
        // What only another component referred to stays only if it still does. It may be the class of a hidden member.
        Deque<String> open = new ArrayDeque<>(derived.keySet());
        named.forEach((operation, serializer) -> redirect(operation, serializer, usedInside));
        open.removeAll(usedInside);
        document.getComponents().setSchemas(null);
        open.addAll(references(dialect.text(document)));
        Set<String> kept = new TreeSet<>();
        while (!open.isEmpty()) {
            String name = open.remove();
            if (derived.containsKey(name) && kept.add(name)) {
                open.addAll(references(export(name)));
            }
        }
        for (String name : derived.keySet()) {
            if (kept.contains(name)) {
                document.getComponents().addSchemas(name, finished(name));
            }
        }
    }

    /** Has an operation's bodies refer to the components of a named serializer, and notes the usual ones in {@code replaced}. */
    private void redirect(Operation operation, String serializer, Set<String> replaced) {
        Stream.concat(
                        Stream.ofNullable(operation.getRequestBody()).map(body -> body.getContent()),
                        Stream.ofNullable(operation.getResponses())
                                .flatMap(all -> all.values().stream())
                                .map(ApiResponse::getContent))
                .flatMap(content -> content == null ? Stream.empty() : content.values().stream())
                .filter(media -> media.getSchema() != null)
                .forEach(media -> {
                    Keywords schema = dialect.keywords(media.getSchema());
                    if (redirect(schema, serializer, replaced)) {
                        media.setSchema(dialect.model(schema));
                    }
                });
    }

    private boolean redirect(Keywords schema, String serializer, Set<String> replaced) {
        boolean changed = false;
        for (Keywords inner : schema.inner()) {
            changed |= redirect(inner, serializer, replaced);
        }
        String name = String.valueOf(schema.get("$ref")).replace(Components.COMPONENTS_SCHEMAS_REF, "");
        Subject usual = converter.subjects.get(name);
        if (usual == null) {
            return changed;
        }
        replaced.add(name);
        nameOf(new Subject(usual.type(), usual.view(), serializer))
                .ifPresent(other -> schema.with("$ref", Components.COMPONENTS_SCHEMAS_REF + other));
        return true;
    }

    private static List<String> references(String json) {
        return REFERENCE.matcher(json).results().map(match -> match.group(1)).toList();
    }

    /** Makes our schema for a component, if it is ours, and returns the component's JSON. */
    private String export(String name) {
        Subject subject = ofNamedSerializers.getOrDefault(name, converter.subjects.get(name));
        Keywords schema = subject == null ? null : bothWays(subject);
        if (schema == null) {
            return dialect.text(Objects.requireNonNull(derived.get(name)));
        }
        exported.put(name, schema);
        return schema.toJson().toString();
    }

    /** Returns null if the type is Jackson's. A class need serve only one direction, and a faulty one does not cost the whole document. */
    private @Nullable Keywords bothWays(Subject subject) {
        if (Types.raw(subject.type()) == MergePatch.class) {
            Keywords patch = BothWays.merge(forReading(subject), forReading(subject), dialect.isRecent());
            if (patch != null) {
                patch.remove("required");
            }
            return patch;
        }
        try {
            return BothWays.merge(definition(subject, SchemaFor.WRITING), forReading(subject), dialect.isRecent());
        } catch (JsonDefinitionException unwritable) {
            Keywords read = forReading(subject);
            if (read != null) {
                return BothWays.merge(read, forReading(subject), dialect.isRecent());
            }
            // Swagger's schema might show what the class hides.
            LogFactory.getLog(DocumentExport.class)
                    .warn("The OpenAPI document allows any value for a class with a definition error: "
                            + unwritable.getMessage());
            return new Keywords();
        }
    }

    private @Nullable Keywords forReading(Subject subject) {
        try {
            return definition(subject, SchemaFor.READING);
        } catch (JsonDefinitionException unreadable) {
            LogFactory.getLog(DocumentExport.class).debug("No schema for reading", unreadable);
            return null;
        }
    }

    private @Nullable Keywords definition(Subject subject, SchemaFor purpose) {
        JsonSerializer json = converter.serializer(subject.view(), subject.serializer());
        return new SchemaExport(json::view, json.options(), purpose, new Host(json, subject))
                .definition(subject.type());
    }

    private Schema<?> finished(String name) {
        Schema<?> swaggers = Objects.requireNonNull(derived.get(name));
        Keywords schema = exported.get(name);
        if (schema == null) {
            return swaggers;
        }
        Keywords documenting = dialect.keywords(swaggers);
        if (descriptionsOfMembers.contains(documenting.get("description"))) {
            documenting.remove("description");
        }
        MemberDocumentation.copyDocumenting(documenting, schema);
        return dialect.model(schema).name(name);
    }

    /** Returns the name of a type's component, having Swagger derive that if it has not met the type. */
    private Optional<String> nameOf(Subject subject) {
        if (subject.serializer() != null) {
            return nameOf(new Subject(subject.type(), subject.view())).map(usual -> {
                String name = usual + "_" + subject.serializer();
                derived.putIfAbsent(name, derived.get(usual));
                ofNamedSerializers.put(name, subject);
                return name;
            });
        }
        return names.computeIfAbsent(subject, first -> {
            ResolvedSchema found = ModelConverters.getInstance(dialect.isRecent())
                    .resolveAsResolvedSchema(
                            new AnnotatedType(subject.type()).resolveAsRef(true).jsonViewAnnotation(subject.view()));
            if (found == null || found.schema == null || found.schema.get$ref() == null) {
                return Optional.empty();
            }
            found.referencedSchemas.forEach(derived::putIfAbsent);
            return Optional.of(found.schema.get$ref().replace(Components.COMPONENTS_SCHEMAS_REF, ""));
        });
    }

    private final class Host implements SchemaHost {
        private final JsonSerializer json;
        private final Subject subject;
        private final Map<Type, SwaggerNames> swaggerNames = new HashMap<>();

        Host(JsonSerializer json, Subject subject) {
            this.json = json;
            this.subject = subject;
        }

        @Override
        public @Nullable String reference(Type type) {
            return nameOf(subject.of(type))
                    .map(name -> Components.COMPONENTS_SCHEMAS_REF + name)
                    .orElse(null);
        }

        @Override
        public @Nullable Keywords member(
                Type owner, String javaName, List<Annotation> annotations, Keywords schema, boolean isForeign) {
            MemberDocumentation documentation = new MemberDocumentation(annotations);
            if (documentation.isHidden()) {
                return null;
            }
            String name = swaggerNames
                    .computeIfAbsent(owner, type -> new SwaggerNames(type, json.view(type)))
                    .of(javaName);
            Schema<?> holder = name == null
                    ? null
                    : holder(
                            nameOf(new Subject(owner, subject.view()))
                                    .map(derived::get)
                                    .orElse(null),
                            name);
            Keywords swaggers = holder == null
                    ? new Keywords()
                    : dialect.keywords(
                            Objects.requireNonNull(Schemas.properties(holder).get(name)));
            Keywords member = holder != null && (isForeign || documentation.givesItsOwnForm())
                    ? swaggers
                    : documentation.added(swaggers, schema);
            Optional.ofNullable(member.get("description")).ifPresent(descriptionsOfMembers::add);
            // Swagger takes any type that rules out null for required, even beside a default argument.
            boolean swaggerRequires = holder != null
                    && holder.getRequired() != null
                    && holder.getRequired().contains(name)
                    && !member.has("default")
                    && !Kotlin.compiled(Types.raw(owner));
            Boolean isRequired = documentation.isRequired();
            return isRequired != null || swaggerRequires
                    ? member.with(BothWays.REQUIRED, isRequired == null || isRequired)
                    : member;
        }

        /** Returns the part of a model that has a member, which may be inherited. */
        private @Nullable Schema<?> holder(@Nullable Schema<?> model, String name) {
            if (model == null || Schemas.properties(model).containsKey(name)) {
                return model;
            } else if (model.getAllOf() != null) {
                for (Schema<?> part : model.getAllOf()) {
                    Schema<?> found = holder(
                            part.get$ref() == null
                                    ? part
                                    : derived.get(part.get$ref().replace(Components.COMPONENTS_SCHEMAS_REF, "")),
                            name);
                    if (found != null) {
                        return found;
                    }
                }
            }
            return null;
        }
    }
}
