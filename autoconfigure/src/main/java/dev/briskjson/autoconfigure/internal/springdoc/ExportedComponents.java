package dev.briskjson.autoconfigure.internal.springdoc;

import io.swagger.v3.oas.models.OpenAPI;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.core.Ordered;

/** Puts the serializer's own schemas in the place of those that Swagger has derived, before the application's customizers see them. */
public final class ExportedComponents implements GlobalOpenApiCustomizer, Ordered {
    private final ContractModelConverter converter;

    public ExportedComponents(ContractModelConverter converter) {
        this.converter = converter;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public void customise(OpenAPI document) {
        if (!converter.subjects.isEmpty()
                && document.getComponents() != null
                && document.getComponents().getSchemas() != null) {
            new DocumentExport(document, converter).run();
        }
    }
}
