package dev.briskjson.autoconfigure.internal.prepare;

import dev.briskjson.internal.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.http.HttpEntity;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.method.HandlerMethod;

/**
 * A body that a handler method declares.
 *
 * @param view its {@code @JsonView}, or null
 * @param mediaType a JSON type under which it comes or goes
 */
record HandlerBody(
        HandlerMethod handler,
        ResolvableType type,
        boolean reading,
        @Nullable Class<?> view,
        MediaType mediaType) {
    /** What only carries a body, beside the reactive types. They go by name, since they belong to one stack or the other. */
    private static final Set<String> CARRIERS = Set.of(
            "java.util.concurrent.Callable",
            "java.util.concurrent.Future",
            "java.util.concurrent.CompletionStage",
            "org.springframework.http.HttpEntity",
            "org.springframework.http.codec.ServerSentEvent",
            "org.springframework.web.context.request.async.DeferredResult",
            "org.springframework.web.context.request.async.WebAsyncTask");

    /** What Spring deals with before it asks a converter: files, emitters, views and the like. */
    private static final Pattern NO_BODY = Pattern.compile(
            "void|java\\.lang\\.Void|kotlin\\.Unit|(java\\.io|jakarta\\.servlet)\\..*|org\\.springframework\\.(web|ui|core|util|http(?!\\.ProblemDetail))\\..*");

    /** Returns the bodies of a handler that may be JSON, given the media types that its mapping names. */
    static List<HandlerBody> of(HandlerMethod handler, Set<MediaType> consumed, Set<MediaType> produced) {
        List<HandlerBody> bodies = new ArrayList<>();
        for (MethodParameter parameter : handler.getMethodParameters()) {
            boolean isPart = parameter.hasParameterAnnotation(RequestPart.class);
            if (isPart
                    || parameter.hasParameterAnnotation(RequestBody.class)
                    || HttpEntity.class.isAssignableFrom(parameter.getParameterType())) {
                ResolvableType type = ResolvableType.forMethodParameter(parameter.nestedIfOptional());
                add(
                        bodies,
                        handler,
                        type,
                        true,
                        MergedAnnotations.from(parameter.getParameterAnnotations()),
                        isPart ? Set.of() : consumed);
            }
        }
        ResolvableType returned = ResolvableType.forMethodParameter(handler.getReturnType());
        if (handler.hasMethodAnnotation(ResponseBody.class)
                || AnnotatedElementUtils.hasAnnotation(handler.getBeanType(), ResponseBody.class)
                || Stream.iterate(returned, HandlerBody::isCarrier, HandlerBody::carried)
                        .anyMatch(each -> HttpEntity.class.isAssignableFrom(each.toClass()))) {
            add(
                    bodies,
                    handler,
                    returned,
                    false,
                    MergedAnnotations.from(handler.getMethod(), MergedAnnotations.SearchStrategy.TYPE_HIERARCHY),
                    produced);
        }
        return bodies;
    }

    private static void add(
            List<HandlerBody> bodies,
            HandlerMethod handler,
            ResolvableType declared,
            boolean reading,
            MergedAnnotations annotations,
            Set<MediaType> named) {
        ResolvableType type = declared;
        while (isCarrier(type)) {
            type = carried(type);
        }
        ResolvableType element =
                type.isArray() ? type.getComponentType() : type.asCollection().getGeneric();
        boolean isFile = reading && NO_BODY.matcher(element.toClass().getName()).matches();
        MediaType mediaType = named.isEmpty()
                ? MediaType.APPLICATION_JSON
                : named.stream()
                        .map(HandlerBody::asJson)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
        if (mediaType != null
                && type.resolve() != null
                && !isFile
                && !NO_BODY.matcher(type.toClass().getName()).matches()) {
            MergedAnnotation<?> view = annotations.get("com.fasterxml.jackson.annotation.JsonView");
            Class<?>[] views = view.isPresent() ? view.getClassArray("value") : new Class<?>[0];
            bodies.add(new HandlerBody(handler, type, reading, views.length == 1 ? views[0] : null, mediaType));
        }
    }

    /** The values of a stream of lines or events are JSON too. */
    private static @Nullable MediaType asJson(MediaType named) {
        boolean holdsJson = named.includes(MediaType.APPLICATION_JSON)
                || named.equalsTypeAndSubtype(MediaType.APPLICATION_NDJSON)
                || named.equalsTypeAndSubtype(MediaType.TEXT_EVENT_STREAM);
        return holdsJson ? MediaType.APPLICATION_JSON : named.getSubtype().endsWith("+json") ? named : null;
    }

    private static boolean isCarrier(ResolvableType type) {
        return carrierOf(type) != null
                || ReactiveAdapterRegistry.getSharedInstance().getAdapter(type.toClass()) != null;
    }

    private static ResolvableType carried(ResolvableType type) {
        Class<?> carrier = carrierOf(type);
        return (carrier == null ? type : type.as(carrier)).getGeneric();
    }

    private static @Nullable Class<?> carrierOf(ResolvableType type) {
        return Types.hierarchy(type.toClass()).stream()
                .filter(each -> CARRIERS.contains(each.getName()))
                .findFirst()
                .orElse(null);
    }

    /** Names the handler as its author knows it. */
    String place() {
        return (reading ? "the request of " : "the response of ")
                + handler.getBeanType().getName() + "." + handler.getMethod().getName();
    }
}
