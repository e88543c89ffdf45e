package dev.briskjson.autoconfigure.internal;

import dev.briskjson.autoconfigure.UseSerializer;
import java.lang.reflect.Method;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;

/**
 * The serializers under {@code briskjson.serializers}.
 *
 * @param forClients the name of the one for the injected clients, or null
 */
public record NamedFormats(
        Map<String, ApplicationJson.Configurer> byName,
        @Nullable String forClients) {
    public static final NamedFormats NONE = new NamedFormats(Map.of(), null);

    /** Returns the name in a handler's {@link UseSerializer}, or in that of its controller; else null. */
    public static @Nullable String chosenBy(Method handler, Class<?> controller) {
        UseSerializer chosen = AnnotatedElementUtils.findMergedAnnotation(handler, UseSerializer.class);
        chosen = chosen != null ? chosen : AnnotatedElementUtils.findMergedAnnotation(controller, UseSerializer.class);
        return chosen == null ? null : chosen.value();
    }

    /** The same for the handler of a parameter or return value. */
    public static @Nullable String chosenBy(MethodParameter parameter) {
        return parameter.getMethod() == null ? null : chosenBy(parameter.getMethod(), parameter.getContainingClass());
    }

    /** Words the error for a name that is not among them. */
    public String unknown(String name) {
        return "There is no serializer named \"" + name + "\". Set it up under briskjson.serializers." + name
                + (byName.isEmpty() ? "." : ", or use one of " + byName.keySet() + ".");
    }
}
