package dev.briskjson.internal.schema;

import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An OpenAPI document that the schemas go into. It has the definitions, and its own annotations have the last word. */
public interface SchemaHost {
    /** Returns the reference to a canonical type's definition, or null if the type is to stand in place. */
    @Nullable
    String reference(Type type);

    /**
     * Returns the schema that a member is to have, or null to leave it out.
     *
     * @param isForeign whether Jackson or a framework decides some part of it, for which the schema allows any value
     */
    @Nullable
    Keywords member(Type owner, String javaName, List<Annotation> annotations, Keywords schema, boolean isForeign);
}
