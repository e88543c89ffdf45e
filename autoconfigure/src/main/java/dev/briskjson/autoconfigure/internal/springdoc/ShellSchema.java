package dev.briskjson.autoconfigure.internal.springdoc;

import dev.briskjson.spi.MemberView;
import dev.briskjson.spi.MemberView.Change;
import dev.briskjson.spi.TypeView;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Corrects Swagger's schema of a class that Jackson serves: it gets our names, our hidden members, and the values that come back to us. */
final class ShellSchema {
    private ShellSchema() {}

    /** {@code inShell} has the names that Jackson is told to write, by its own. */
    static void correct(Schema<?> model, Type type, TypeView view, Map<String, String> inShell, Schemas schemas) {
        if (model.getAllOf() != null) {
            // The members that it inherits stand in another model.
            model.getAllOf().stream()
                    .filter(part -> part.get$ref() == null)
                    .forEach(part -> correct(part, type, view, inShell, schemas));
        }
        SwaggerNames names = new SwaggerNames(type, view);
        Map<String, Schema<?>> derived = Schemas.properties(model);
        Map<String, Schema<?>> corrected = new LinkedHashMap<>();
        List<String> required = new ArrayList<>(model.getRequired() == null ? List.of() : model.getRequired());
        for (MemberView member : view.members()) {
            String old = names.of(member.javaName());
            Schema<?> schema = derived.remove(old);
            if (old == null || schema == null) {
                continue;
            }
            boolean isRequired = required.remove(old);
            Set<Change> changes = member.changes();
            if (!changes.containsAll(Set.of(Change.NOT_READ, Change.NOT_WRITTEN))) {
                String name = changes.contains(Change.RENAMED) ? member.name() : inShell.getOrDefault(old, old);
                if (inShell.containsValue(name)) {
                    schemas.style(schema, member);
                }
                schema.setReadOnly(changes.contains(Change.NOT_READ) ? Boolean.TRUE : schema.getReadOnly());
                schema.setWriteOnly(changes.contains(Change.NOT_WRITTEN) ? Boolean.TRUE : schema.getWriteOnly());
                corrected.put(name, schema);
                required.addAll(isRequired ? List.of(name) : List.of());
            }
        }
        derived.putAll(corrected);
        model.setProperties(derived.isEmpty() ? null : new LinkedHashMap<>(derived));
        model.setRequired(null);
        required.forEach(model::addRequiredItem);
    }
}
