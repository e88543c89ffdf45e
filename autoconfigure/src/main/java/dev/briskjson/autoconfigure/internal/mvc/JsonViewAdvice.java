package dev.briskjson.autoconfigure.internal.mvc;

import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.autoconfigure.internal.fallback.ViewedBody;
import dev.briskjson.autoconfigure.internal.http.ServerJsonConverter;
import dev.briskjson.autoconfigure.internal.http.ViewedMessage;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Spring applies {@code @JsonView} only to Jackson's converters. Where ours was chosen, as for a body declared as
 * {@code Object}, this sends the body to Jackson with its view. It runs after the application's own advice.
 */
@ControllerAdvice
public final class JsonViewAdvice extends RequestBodyAdviceAdapter implements ResponseBodyAdvice<Object> {
    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return converter == ServerJsonConverter.class && parameter.hasParameterAnnotation(JsonView.class);
    }

    @Override
    public HttpInputMessage beforeBodyRead(
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter) {
        return new ViewedMessage(message, view(parameter.getParameterAnnotation(JsonView.class), parameter));
    }

    @Override
    public boolean supports(MethodParameter result, Class<? extends HttpMessageConverter<?>> converter) {
        return converter == ServerJsonConverter.class && result.hasMethodAnnotation(JsonView.class);
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter result,
            MediaType contentType,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        if (body == null) {
            return null;
        }
        return new ViewedBody(body, bodyType(result), view(result.getMethodAnnotation(JsonView.class), result));
    }

    private static Type bodyType(MethodParameter result) {
        ResolvableType type = ResolvableType.forType(result.getGenericParameterType());
        if (HttpEntity.class.isAssignableFrom(type.toClass())) {
            type = type.as(HttpEntity.class).getGeneric();
        }
        return type.resolve() == null
                ? Object.class
                : GenericTypeResolver.resolveType(type.getType(), result.getContainingClass());
    }

    private static Class<?> view(@Nullable JsonView annotation, MethodParameter place) {
        if (annotation == null || annotation.value().length != 1) {
            throw new IllegalArgumentException("@JsonView on a handler takes exactly one class: " + place);
        }
        return annotation.value()[0];
    }
}
