package dev.briskjson.autoconfigure.internal.springdoc;

import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.databind.JavaType;
import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.AskedMapper;
import dev.briskjson.spi.MemberView;
import dev.briskjson.spi.TypeView;
import dev.briskjson.spi.TypeView.Form;
import dev.briskjson.tree.JsonArray;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.value.MergePatch;
import dev.briskjson.value.Patch;
import dev.briskjson.value.Raw;
import dev.briskjson.value.StringOr;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.Type;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;

/**
 * Follows Swagger as it derives its schemas. It notes which class each component stands for, so that {@link ExportedComponents} can put
 * our schema there, and corrects what has no component or is Jackson's.
 */
public final class ContractModelConverter implements ModelConverter, DisposableBean {
    private final Supplier<ApplicationJson> application;
    private final boolean shadowMode;
    private final Map<List<Object>, JsonSerializer> underViews = new ConcurrentHashMap<>();

    /** By the name of their component. Each group of a document has some of them. */
    final Map<String, Subject> subjects = new ConcurrentHashMap<>();

    /** A canonical type, under a {@code @JsonView} or none, and for a named serializer or the application's own. */
    record Subject(
            Type type, @Nullable JsonView view, @Nullable String serializer) {
        Subject(Type type, @Nullable JsonView view) {
            this(type, view, null);
        }

        /** Returns another type as this one is seen. */
        Subject of(Type other) {
            return new Subject(other, view, serializer);
        }
    }

    /** In shadow mode Jackson serves, so nothing is corrected. */
    public ContractModelConverter(Supplier<ApplicationJson> application, boolean shadowMode) {
        this.application = application;
        this.shadowMode = shadowMode;
    }

    /** Spring takes a view only if it is one class. */
    JsonSerializer serializer(@Nullable JsonView view, @Nullable String name) {
        ApplicationJson json =
                name == null ? application.get() : application.get().named(name);
        return view == null || view.value().length != 1 || json.jackson() == null
                ? json.serializer()
                : underViews.computeIfAbsent(List.of(json, view.value()[0]), first -> json.underView(view.value()[0]));
    }

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        if (type.getType() == null || shadowMode) {
            return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        }
        JsonSerializer json = serializer(type.getJsonViewAnnotation(), null);
        JavaType javaType = Json.mapper().constructType(type.getType());
        Schemas schemas = new Schemas(context, json);
        if (javaType.getRawClass() == Raw.class) {
            return context.resolve(
                    like(type, javaType.containedTypeOrUnknown(0)).resolveAsRef(type.isResolveAsRef()));
        } else if (javaType.getRawClass() == MergePatch.class) {
            return patch(type, javaType, context);
        }
        boolean isStream =
                javaType.getRawClass() == Stream.class && !application.get().isPlainPresetJackson();
        Type standIn = isStream
                ? Json.mapper().getTypeFactory().constructCollectionType(List.class, javaType.containedTypeOrUnknown(0))
                : standIn(javaType, json);
        if (standIn != null) {
            return schemas.resolve(standIn, type.getCtxAnnotations());
        }
        Schema<?> schema = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        Schema<?> model = schemas.definition(schema);
        Class<?> raw = javaType.getRawClass();
        if (model == null
                || (application.get().isPlainPresetJackson() && !json.view(raw).isCustomized())) {
            return schema;
        } else if (raw.isEnum() && json.view(raw).form() != Form.UNION) {
            schemas.spell(model, json.view(raw).spellings());
            return schema;
        }
        return javaType.isContainerType() || isDescribedOtherwise(raw)
                ? schema
                : follow(type, canonical(javaType), schema, model, schemas);
    }

    private static AnnotatedType like(AnnotatedType asked, Type other) {
        return new AnnotatedType(other).jsonViewAnnotation(asked.getJsonViewAnnotation());
    }

    /** A patch gets a component of its own, named after that of its class. A patch for a map has none. */
    private @Nullable Schema<?> patch(AnnotatedType asked, JavaType patch, ModelConverterContext context) {
        Schema<?> whole =
                context.resolve(like(asked, patch.containedTypeOrUnknown(0)).resolveAsRef(true));
        String target = whole == null
                ? null
                : whole.get$ref() != null
                        ? whole.get$ref().replace(Components.COMPONENTS_SCHEMAS_REF, "")
                        : whole.getName();
        Schema<?> model = new Schema<>();
        Schemas.setType(model, "object");
        if (target == null) {
            return model;
        }
        String name = "MergePatch" + target;
        context.defineModel(name, model.name(name));
        subjects.putIfAbsent(name, new Subject(canonical(patch), asked.getJsonViewAnnotation()));
        return new Schema<>().$ref(name);
    }

    private @Nullable Schema<?> follow(
            AnnotatedType asked, Type type, @Nullable Schema<?> schema, Schema<?> model, Schemas schemas) {
        JsonSerializer json = schemas.json();
        TypeView view = json.view(type);
        AskedMapper jackson = application.get().jackson();
        Form form = view.form();
        if (form == Form.CONVERTED && !view.isConverted()) {
            Map<String, String> inShell = jackson == null ? Map.of() : jackson.namesInShell(json, Types.raw(type));
            if (view.isCustomized() || !inShell.isEmpty()) {
                ShellSchema.correct(model, type, view, inShell, schemas);
            }
        } else if (form != Form.BUILT_IN
                && form != Form.VALUE
                && model.getName() != null
                && !Types.isJdk(Types.raw(type))) {
            subjects.putIfAbsent(model.getName(), new Subject(type, asked.getJsonViewAnnotation()));
            if (asked.isResolveAsRef() && schema != null && schema.get$ref() == null) {
                // Swagger finds no members in it, as in the head of a union, and would let it stand in place.
                schemas.context().defineModel(model.getName(), model);
                return new Schema<>(model.getSpecVersion()).$ref(model.getName());
            }
        }
        return schema;
    }

    /** Spring's own types, such as a file or an entity around a body, are springdoc's business. */
    private static boolean isDescribedOtherwise(Class<?> type) {
        var documented = type.getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
        return type.getName()
                        .matches("(org\\.springframework\\.(http|core|web|data|hateoas)|org\\.springdoc|reactor)\\..*")
                || (documented != null && MemberDocumentation.givesItsOwnForm(documented));
    }

    private static Type canonical(JavaType type) {
        Class<?> raw = type.getRawClass();
        List<JavaType> arguments = type.getBindings().getTypeParameters();
        if (type.isArrayType()) {
            return Types.canonical(Types.arrayOf(canonical(type.getContentType())));
        }
        return Types.canonical(
                arguments.isEmpty() || arguments.size() != raw.getTypeParameters().length
                        ? raw
                        : Types.parameterized(
                                raw,
                                arguments.stream()
                                        .map(ContractModelConverter::canonical)
                                        .toArray(Type[]::new)));
    }

    /** Returns the type as which a wrapper that Swagger does not know is written, or null. */
    private static @Nullable Type standIn(JavaType type, JsonSerializer json) {
        Class<?> raw = type.getRawClass();
        if (raw == Patch.class) {
            return type.containedTypeOrUnknown(0);
        }
        if (raw == StringOr.class || raw.getPackageName().equals(JsonNode.class.getPackageName())) {
            return raw == JsonArray.class ? Object[].class : Object.class;
        }
        TypeView view = json.view(raw);
        List<MemberView> written = view.isCustomized() && !type.isContainerType() && view.form() == Form.VALUE
                ? view.members().stream().filter(MemberView::isWritten).toList()
                : List.of();
        return written.size() == 1 ? written.get(0).type() : null;
    }

    /** Swagger keeps its converters in static fields, which would outlive the application. */
    @Override
    public void destroy() {
        ModelConverters.getInstance(false).removeConverter(this);
        ModelConverters.getInstance(true).removeConverter(this);
    }
}
