package dev.briskjson.autoconfigure;

import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.http.ClientJsonConverter;
import dev.briskjson.autoconfigure.internal.http.ConverterPlacement;
import dev.briskjson.autoconfigure.internal.http.ServerJsonConverter;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.http.converter.autoconfigure.ClientHttpMessageConvertersCustomizer;
import org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.converter.ByteArrayHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.ResourceHttpMessageConverter;
import org.springframework.http.converter.StringHttpMessageConverter;
import org.springframework.http.converter.multipart.MultipartHttpMessageConverter;

/**
 * Puts our converters into Boot 4's lists. They are not beans, because Boot would put those in front of the converters
 * for strings and bytes.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass({ServerHttpMessageConvertersCustomizer.class, MultipartHttpMessageConverter.class})
class HttpConverterConfiguration {
    /** After Boot's own customizers, and before the application's. */
    private static final int ORDER = 1;

    @Bean
    @Order(ORDER)
    ServerHttpMessageConvertersCustomizer briskJsonServerConverters(
            ApplicationJson json, BriskJsonProperties properties) {
        ServerJsonConverter converter =
                new ServerJsonConverter(json, properties.http().bufferLimit().toBytes());
        return builder -> builder.configureMessageConvertersList(converters -> insert(converter, converters));
    }

    @Bean
    @Order(ORDER)
    ClientHttpMessageConvertersCustomizer briskJsonClientConverters(ApplicationJson json) {
        ClientJsonConverter converter = new ClientJsonConverter(json);
        return builder -> builder.configureMessageConvertersList(converters -> insert(converter, converters));
    }

    private static void insert(HttpMessageConverter<?> ours, List<HttpMessageConverter<?>> converters) {
        ConverterPlacement.insert(ours, converters);
        // The parts of a multipart body have a list of their own, which only the constructor can set.
        converters.replaceAll(converter -> converter.getClass() == MultipartHttpMessageConverter.class
                ? withPartConverter((MultipartHttpMessageConverter) converter, ours)
                : converter);
    }

    private static MultipartHttpMessageConverter withPartConverter(
            MultipartHttpMessageConverter stock, HttpMessageConverter<?> ours) {
        List<HttpMessageConverter<?>> parts = new ArrayList<>(stock.getPartConverters());
        // Spring adds these only where it has found a JSON or XML library.
        if (parts.stream().noneMatch(ResourceHttpMessageConverter.class::isInstance)) {
            parts.add(new ByteArrayHttpMessageConverter());
            parts.add(new StringHttpMessageConverter());
            parts.add(new ResourceHttpMessageConverter());
        }
        ConverterPlacement.insert(ours, parts);
        return new MultipartHttpMessageConverter(parts);
    }
}
