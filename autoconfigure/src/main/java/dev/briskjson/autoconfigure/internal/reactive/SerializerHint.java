package dev.briskjson.autoconfigure.internal.reactive;

import dev.briskjson.autoconfigure.internal.NamedFormats;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.Hints;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.HandlerMapping;

/** Carries the name in a handler's {@code @UseSerializer} to the codecs. */
public final class SerializerHint {
    private static final String NAME = SerializerHint.class.getName();

    private SerializerHint() {}

    /** The answer of an exception handler follows the handler that failed. */
    public static Map<String, Object> added(
            Map<String, Object> hints,
            JsonBodies bodies,
            @Nullable ResolvableType declared,
            ServerHttpRequest request) {
        if (bodies.json().formats().byName().isEmpty()) {
            return hints;
        }
        String name = request.getAttributes().get(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)
                        instanceof HandlerMethod handler
                ? NamedFormats.chosenBy(handler.getMethod(), handler.getBeanType())
                : declared != null && declared.getSource() instanceof MethodParameter parameter
                        ? NamedFormats.chosenBy(parameter)
                        : null;
        return name == null ? hints : Hints.merge(hints, NAME, name);
    }

    static JsonBodies chosen(JsonBodies bodies, Failures side, @Nullable Map<String, Object> hints) {
        if (!side.isServers()) {
            return bodies.forClient();
        }
        return hints != null && hints.get(NAME) instanceof String name ? bodies.named(name) : bodies;
    }
}
