package dev.briskjson.autoconfigure.internal.springdoc;

import com.fasterxml.jackson.databind.JavaType;
import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.jackson.internal.AskedMapper;
import dev.briskjson.spi.MemberView;
import dev.briskjson.spi.TypeView;
import dev.briskjson.spi.TypeView.Form;
import dev.briskjson.tree.JsonArray;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.value.Patch;
import dev.briskjson.value.StringOr;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.Type;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;

/** Corrects the schemas that Swagger derives, so that descriptions and constraints stay and the shape is ours. */
public final class ContractModelConverter implements ModelConverter, DisposableBean {
    private final Supplier<ApplicationJson> application;
    private final boolean shadowMode;

    /** In shadow mode Jackson serves, so nothing is corrected. */
    public ContractModelConverter(Supplier<ApplicationJson> application, boolean shadowMode) {
        this.application = application;
        this.shadowMode = shadowMode;
    }

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        if (type.getType() == null || shadowMode) {
            return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        }
        JsonSerializer json = application.get().serializer();
        JavaType javaType = Json.mapper().constructType(type.getType());
        Schemas schemas = new Schemas(context, json);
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
        if (application.get().isPlainPresetJackson() && !json.view(raw).isCustomized()) {
            return schema;
        } else if (model != null && raw.isEnum()) {
            schemas.spell(model, json.view(raw).spellings());
        } else if (model != null && !javaType.isContainerType()) {
            TypeView view = json.view(raw);
            Form form = view.form();
            AskedMapper jackson = application.get().jackson();
            Map<String, String> inShell = form == Form.CONVERTED && jackson != null && !view.isConverted()
                    ? jackson.namesInShell(json, raw)
                    : Map.of();
            if (form == Form.OBJECT || (form == Form.CONVERTED && (view.isCustomized() || !inShell.isEmpty()))) {
                boolean ours = form == Form.OBJECT && type.getJsonViewAnnotation() == null;
                new ObjectSchema(javaType, view, ours, inShell, schemas).correct(model);
            }
        }
        return schema;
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
