package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.NamedFormats;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.method.HandlerMethod;

/** Finds the named serializer for a body: the one in its handler's {@code @UseSerializer}, or the one for clients. Null stands for none. */
final class BodyChoice {
    private static final String MVC_HANDLER = "org.springframework.web.servlet.HandlerMapping.bestMatchingHandler";

    final boolean hasNames;
    private final ApplicationJson json;
    private final long bufferLimit;
    private final @Nullable String forClients;
    private final Map<String, JsonBodies> byName;
    private final Supplier<JsonBodies> withoutShadow;

    BodyChoice(ApplicationJson json, long bufferLimit) {
        this(json, bufferLimit, json.formats().forClients(), new ConcurrentHashMap<>());
    }

    private BodyChoice(
            ApplicationJson json, long bufferLimit, @Nullable String forClients, Map<String, JsonBodies> byName) {
        this.json = json;
        this.bufferLimit = bufferLimit;
        this.forClients = forClients;
        this.byName = byName;
        hasNames = !json.formats().byName().isEmpty();
        withoutShadow = SingletonSupplier.of(() -> pinned(json));
    }

    BodyChoice beside(ApplicationJson moved) {
        return new BodyChoice(moved, bufferLimit, forClients, new ConcurrentHashMap<>());
    }

    JsonBodies named(String name) {
        return byName.computeIfAbsent(name, first -> pinned(json.named(name)));
    }

    /** Returns bodies for a serializer that somebody has asked for. Neither shadow mode nor the clients' setting overrides that. */
    JsonBodies pinned(ApplicationJson chosen) {
        return new JsonBodies(chosen, bufferLimit, null, new BodyChoice(chosen, bufferLimit, null, byName));
    }

    JsonBodies withoutShadow() {
        return withoutShadow.get();
    }

    @Nullable
    JsonBodies forClients() {
        return forClients == null ? null : named(forClients);
    }

    @Nullable
    JsonBodies of(HandlerMethod handler) {
        String name = hasNames ? NamedFormats.chosenBy(handler.getMethod(), handler.getBeanType()) : null;
        return name == null ? null : named(name);
    }

    /** The reactive codecs have chosen already. */
    @Nullable
    JsonBodies of(HttpInputMessage message) {
        return message instanceof LooseBody
                ? null
                : message instanceof ClientHttpResponse ? forClients() : ofCurrentHandler();
    }

    /** An event may be sent from the thread of any other request, so an emitter has converters of its own. */
    @Nullable
    JsonBodies of(HttpOutputMessage message) {
        if (message instanceof ServerHttpResponse) {
            return message instanceof ServletServerHttpResponse ? ofCurrentHandler() : null;
        }
        return message instanceof LooseBody ? null : forClients();
    }

    private @Nullable JsonBodies ofCurrentHandler() {
        RequestAttributes request = RequestContextHolder.getRequestAttributes();
        return request != null
                        && request.getAttribute(MVC_HANDLER, RequestAttributes.SCOPE_REQUEST)
                                instanceof HandlerMethod handler
                ? of(handler)
                : null;
    }
}
