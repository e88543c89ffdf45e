package dev.briskjson.autoconfigure.internal.springdoc;

import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import dev.briskjson.spi.MemberView;
import dev.briskjson.spi.TypeView;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names under which Swagger, which derives its schemas with a plain Jackson 2, knows the members of one class. */
final class SwaggerNames {
    private final Map<String, String> byJavaName = new HashMap<>();

    SwaggerNames(Type type, TypeView view) {
        for (BeanPropertyDefinition property : Json.mapper()
                .getSerializationConfig()
                .introspect(Json.mapper().constructType(type))
                .findProperties()) {
            AnnotatedMember part = property.getPrimaryMember();
            MemberView member = part == null ? null : view.member(part.getMember());
            var documented = part == null ? null : part.getAnnotation(Schema.class);
            byJavaName.put(
                    member == null ? property.getInternalName() : member.javaName(),
                    documented != null && !documented.name().isEmpty() ? documented.name() : property.getName());
        }
    }

    /** Returns null for a member that Jackson cannot see. */
    @Nullable
    String of(String javaName) {
        return byJavaName.get(javaName);
    }
}
