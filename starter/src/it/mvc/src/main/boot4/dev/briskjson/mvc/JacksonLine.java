package dev.briskjson.mvc;

import dev.briskjson.mvc.model.Profile;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.view.json.JacksonJsonView;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.ser.FilterProvider;
import tools.jackson.databind.ser.std.SimpleBeanPropertyFilter;
import tools.jackson.databind.ser.std.SimpleFilterProvider;

/** Jackson 3 and Spring's classes for it, under names that the code for both lines can use. */
public final class JacksonLine {
    public static final Class<JacksonJsonHttpMessageConverter> CONVERTER = JacksonJsonHttpMessageConverter.class;

    private JacksonLine() {}

    public static JacksonJsonHttpMessageConverter firstIn(List<HttpMessageConverter<?>> converters) {
        return converters.stream()
                .filter(CONVERTER::isInstance)
                .map(CONVERTER::cast)
                .findFirst()
                .orElseThrow();
    }

    public static JsonMapper snakeCaseMapper() {
        return JsonMapper.builder()
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .build();
    }

    public static JacksonJsonHttpMessageConverter snakeCaseConverter() {
        return new JacksonJsonHttpMessageConverter(snakeCaseMapper());
    }

    public static void useSnakeCaseFor(Class<?> type, JacksonJsonHttpMessageConverter converter) {
        converter.registerMappersForType(type, mappers -> mappers.put(MediaType.APPLICATION_JSON, snakeCaseMapper()));
    }

    public static FilterProvider onlyTheName() {
        return new SimpleFilterProvider()
                .addFilter(Profile.FILTER, SimpleBeanPropertyFilter.filterOutAllExcept("name"));
    }

    public static View jsonView() {
        return new JacksonJsonView();
    }
}
