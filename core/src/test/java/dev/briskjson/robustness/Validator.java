package dev.briskjson.robustness;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.briskjson.tree.JsonObject;
import java.util.List;

/** A real validator of JSON Schema. */
public final class Validator {
    private static final SchemaRegistry REGISTRY =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    private final Schema schema;

    public Validator(JsonObject schema) {
        this.schema = REGISTRY.getSchema(schema.toString(), InputFormat.JSON);
    }

    /** Returns the validator for schemas themselves. */
    public static Validator ofSchemas() {
        return new Validator(new JsonObject().set("$ref", "https://json-schema.org/draft/2020-12/schema"));
    }

    public List<String> faults(String json) {
        return schema.validate(json, InputFormat.JSON).stream()
                .map(Object::toString)
                .toList();
    }
}
