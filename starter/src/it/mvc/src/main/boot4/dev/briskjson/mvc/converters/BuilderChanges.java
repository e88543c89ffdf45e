package dev.briskjson.mvc.converters;

import dev.briskjson.mvc.JacksonLine;
import org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** What an application does through Spring 7's builder of converters. Each class is for an application of its own. */
public final class BuilderChanges {
    private BuilderChanges() {}

    public static class JsonConverterByCustomizer {
        @Bean
        ServerHttpMessageConvertersCustomizer snakeCase() {
            return builder -> builder.withJsonConverter(JacksonLine.snakeCaseConverter());
        }
    }

    public static class JsonConverterByConfigurer implements WebMvcConfigurer {
        @Override
        public void configureMessageConverters(HttpMessageConverters.ServerBuilder builder) {
            builder.withJsonConverter(JacksonLine.snakeCaseConverter());
        }
    }

    public static class CustomConverter {
        @Bean
        ServerHttpMessageConvertersCustomizer snakeCase() {
            return builder -> builder.addCustomConverter(JacksonLine.snakeCaseConverter());
        }
    }

    public static class Prefix {
        @Bean
        ServerHttpMessageConvertersCustomizer prefix() {
            return builder -> builder.configureMessageConverters(converter -> {
                if (converter instanceof JacksonJsonHttpMessageConverter jackson) {
                    jackson.setPrefixJson(true);
                }
            });
        }
    }
}
