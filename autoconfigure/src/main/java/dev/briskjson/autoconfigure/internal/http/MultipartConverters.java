package dev.briskjson.autoconfigure.internal.http;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.http.converter.ByteArrayHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.ResourceHttpMessageConverter;
import org.springframework.http.converter.StringHttpMessageConverter;
import org.springframework.http.converter.multipart.MultipartHttpMessageConverter;
import org.springframework.util.ReflectionUtils;

/** The parts of a multipart body have a list of converters of their own, which each line of Spring keeps elsewhere. */
public final class MultipartConverters {

    private static final String PACKAGE = "org.springframework.http.converter.";

    private MultipartConverters() {}

    /** Returns the converter with ours among those for its parts, or unchanged if it writes no parts. */
    public static HttpMessageConverter<?> withParts(
            HttpMessageConverter<?> converter, JsonMessageConverter ours, ConverterPlacement placement) {
        Class<?> type = converter.getClass();
        Method getter = ReflectionUtils.findMethod(type, "getPartConverters");
        if (getter == null || !type.getName().startsWith(PACKAGE)) {
            return converter;
        }
        List<HttpMessageConverter<?>> parts = new ArrayList<>();
        for (Object part : (List<?>) Objects.requireNonNull(ReflectionUtils.invokeMethod(getter, converter))) {
            parts.add((HttpMessageConverter<?>) part);
        }
        // Spring 7.1 adds these only where it has found a JSON or XML library.
        if (parts.stream().noneMatch(ResourceHttpMessageConverter.class::isInstance)) {
            parts.add(new ByteArrayHttpMessageConverter());
            parts.add(new StringHttpMessageConverter());
            parts.add(new ResourceHttpMessageConverter());
        }
        placement.insertForParts(ours, parts);
        Method setter = ReflectionUtils.findMethod(type, "setPartConverters", List.class);
        if (setter == null) {
            return Immutable.of(parts);
        }
        ReflectionUtils.invokeMethod(setter, converter, parts);
        return converter;
    }

    /** Only Spring 7.1 has this converter, so no other class names it. */
    private static final class Immutable {
        static HttpMessageConverter<?> of(List<HttpMessageConverter<?>> parts) {
            return new MultipartHttpMessageConverter(parts);
        }
    }
}
