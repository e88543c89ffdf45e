package dev.briskjson.autoconfigure.internal.springdoc;

import io.swagger.v3.oas.models.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The schemas of one class's nested objects, which {@code @JsonAt} puts between the class and its members. */
final class NestedSchemas {
    private final Map<String, Schema<?>> properties;
    private final Set<String> required;

    /** Takes the class's own properties and required names, and adds to them. */
    NestedSchemas(Map<String, Schema<?>> properties, Set<String> required) {
        this.properties = properties;
        this.required = required;
    }

    /** Returns the schema that an earlier correction has put at a path, or null. */
    static @Nullable Schema<?> find(Map<String, Schema<?>> properties, List<String> within, String name) {
        return within.isEmpty()
                ? properties.get(name)
                : find(Schemas.properties(properties.get(within.get(0))), within.subList(1, within.size()), name);
    }

    /** Returns whether an earlier correction has marked the member at a path as required. */
    static boolean isRequired(Map<String, Schema<?>> properties, List<String> within, String name) {
        Schema<?> object = find(properties, within.subList(0, within.size() - 1), within.get(within.size() - 1));
        return object != null
                && object.getRequired() != null
                && object.getRequired().contains(name);
    }

    /** A required member makes each object on the way to it required. */
    void put(List<String> within, String name, Schema<?> schema, boolean isRequired) {
        if (within.isEmpty()) {
            properties.put(name, schema);
            if (isRequired) {
                required.add(name);
            }
            return;
        }
        object(within, isRequired).addProperty(name, schema);
        require(object(within, isRequired), name, isRequired);
    }

    /** Returns the schema of the nested object at a path. */
    Schema<?> object(List<String> path, boolean isRequired) {
        Schema<?> object = properties.computeIfAbsent(path.get(0), name -> newObject());
        if (isRequired) {
            required.add(path.get(0));
        }
        for (String step : path.subList(1, path.size())) {
            Schema<?> inner = Schemas.properties(object).getOrDefault(step, newObject());
            object.addProperty(step, inner);
            require(object, step, isRequired);
            object = inner;
        }
        return object;
    }

    private static void require(Schema<?> object, String name, boolean isRequired) {
        if (isRequired && (object.getRequired() == null || !object.getRequired().contains(name))) {
            object.addRequiredItem(name);
        }
    }

    private static Schema<?> newObject() {
        Schema<?> object = new Schema<>();
        Schemas.setType(object, "object");
        return object;
    }
}
