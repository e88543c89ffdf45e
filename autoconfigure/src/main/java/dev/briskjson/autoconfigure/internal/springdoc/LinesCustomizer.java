package dev.briskjson.autoconfigure.internal.springdoc;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.AnnotatedElement;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpEntity;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.HandlerMethod;

/** Shows the NDJSON form of a {@code Stream} or {@code Flux} body, whose schema is that of one line. */
public final class LinesCustomizer implements GlobalOperationCustomizer {
    private static final String NDJSON = "application/x-ndjson";

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        boolean readsLines = Stream.of(handler.getMethodParameters())
                .filter(parameter -> parameter.hasParameterAnnotation(RequestBody.class)
                        || HttpEntity.class.isAssignableFrom(parameter.getParameterType()))
                .anyMatch(parameter -> isSequence(ResolvableType.forMethodParameter(parameter)));
        if (readsLines && operation.getRequestBody() != null) {
            addLines(operation.getRequestBody().getContent(), isOpen(handler, RequestMapping::consumes));
        }
        if (isSequence(ResolvableType.forMethodParameter(handler.getReturnType()))
                && operation.getResponses() != null) {
            operation.getResponses().forEach((status, response) -> {
                if (status.startsWith("2")) {
                    addLines(response.getContent(), isOpen(handler, RequestMapping::produces));
                }
            });
        }
        return operation;
    }

    /** Text and events have forms of their own. */
    private static boolean isSequence(ResolvableType type) {
        Class<?> raw = type.toClass();
        if (HttpEntity.class.isAssignableFrom(raw) || raw.getName().equals("reactor.core.publisher.Mono")) {
            return type.hasGenerics() && isSequence(type.getGeneric());
        }
        Class<?> element = type.getGeneric().toClass();
        return raw == Stream.class
                || (raw.getName().equals("reactor.core.publisher.Flux")
                        && element != String.class
                        && !element.getName().startsWith("org.springframework."));
    }

    /** Returns whether the mapping leaves the media type to the caller. */
    static boolean isOpen(HandlerMethod handler, Function<RequestMapping, String[]> mediaTypes) {
        return Stream.<AnnotatedElement>of(handler.getMethod(), handler.getBeanType())
                .flatMap(each ->
                        Stream.ofNullable(AnnotatedElementUtils.findMergedAnnotation(each, RequestMapping.class)))
                .allMatch(mapping -> mediaTypes.apply(mapping).length == 0);
    }

    private static void addLines(@Nullable Content content, boolean isOpen) {
        if (content == null || !(isOpen || content.containsKey(NDJSON))) {
            return;
        }
        MediaType array = content.getOrDefault(
                NDJSON, content.values().stream().findFirst().orElse(null));
        Schema<?> line = array == null || array.getSchema() == null
                ? null
                : array.getSchema().getItems();
        if (line != null) {
            content.put(NDJSON, new MediaType().schema(line));
        }
    }
}
