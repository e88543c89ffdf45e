package dev.briskjson.mvc;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.ser.FilterProvider;
import com.fasterxml.jackson.databind.ser.impl.SimpleBeanPropertyFilter;
import com.fasterxml.jackson.databind.ser.impl.SimpleFilterProvider;
import dev.briskjson.mvc.model.Profile;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.view.json.MappingJackson2JsonView;

/** Jackson 2 and Spring's classes for it, under names that the code for both lines can use. */
public final class JacksonLine {
    public static final Class<MappingJackson2HttpMessageConverter> CONVERTER =
            MappingJackson2HttpMessageConverter.class;

    private JacksonLine() {}

    public static MappingJackson2HttpMessageConverter firstIn(List<HttpMessageConverter<?>> converters) {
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

    public static MappingJackson2HttpMessageConverter snakeCaseConverter() {
        return new MappingJackson2HttpMessageConverter(snakeCaseMapper());
    }

    public static void useSnakeCaseFor(Class<?> type, MappingJackson2HttpMessageConverter converter) {
        converter.registerObjectMappersForType(
                type, mappers -> mappers.put(MediaType.APPLICATION_JSON, snakeCaseMapper()));
    }

    public static FilterProvider onlyTheName() {
        return new SimpleFilterProvider()
                .addFilter(Profile.FILTER, SimpleBeanPropertyFilter.filterOutAllExcept("name"));
    }

    public static View jsonView() {
        return new MappingJackson2JsonView();
    }
}
