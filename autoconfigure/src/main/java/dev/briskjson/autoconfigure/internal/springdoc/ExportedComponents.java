package dev.briskjson.autoconfigure.internal.springdoc;

import dev.briskjson.autoconfigure.internal.NamedFormats;
import dev.briskjson.value.MergePatch;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import java.util.IdentityHashMap;
import java.util.stream.Stream;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.core.Ordered;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.HandlerMethod;

/** Puts the serializer's own schemas in the place of those that Swagger has derived, before the application's customizers see them. */
public final class ExportedComponents implements GlobalOpenApiCustomizer, GlobalOperationCustomizer, Ordered {
    /** Stands on an operation until the document is whole. */
    private static final String SERIALIZER = "x-briskjson-serializer";

    private static final String MERGE_PATCH = "application/merge-patch+json";

    private final ContractModelConverter converter;

    public ExportedComponents(ContractModelConverter converter) {
        this.converter = converter;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        String name = NamedFormats.chosenBy(handler.getMethod(), handler.getBeanType());
        if (name != null) {
            operation.addExtension(SERIALIZER, name);
        }
        Content content = operation.getRequestBody() == null
                ? null
                : operation.getRequestBody().getContent();
        if (content != null
                && content.containsKey("application/json")
                && LinesCustomizer.isOpen(handler, RequestMapping::consumes)
                && Stream.of(handler.getMethodParameters())
                        .anyMatch(parameter -> isPatch(ResolvableType.forMethodParameter(parameter)))) {
            content.putIfAbsent(
                    MERGE_PATCH,
                    new io.swagger.v3.oas.models.media.MediaType()
                            .schema(content.get("application/json").getSchema()));
        }
        return operation;
    }

    private static boolean isPatch(ResolvableType type) {
        return type.toClass() == MergePatch.class
                || (type.toClass().getName().equals("reactor.core.publisher.Mono") && isPatch(type.getGeneric()));
    }

    @Override
    public void customise(OpenAPI document) {
        IdentityHashMap<Operation, String> named = new IdentityHashMap<>();
        Stream.ofNullable(document.getPaths())
                .flatMap(paths -> paths.values().stream())
                .flatMap(path -> path.readOperations().stream())
                .forEach(operation -> {
                    if (operation.getExtensions() != null
                            && operation.getExtensions().remove(SERIALIZER) instanceof String name) {
                        named.put(operation, name);
                    }
                });
        if (!converter.subjects.isEmpty()
                && document.getComponents() != null
                && document.getComponents().getSchemas() != null) {
            new DocumentExport(document, converter).run(named);
        }
    }
}
