package dev.briskjson.benchmarks.many;

import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContext;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** What the measured Spring MVC applications share, on either line of Boot. */
final class Applications {
    private Applications() {}

    static SpringApplicationBuilder of(Class<?>... sources) {
        return new SpringApplicationBuilder(sources)
                .properties(
                        "spring.main.web-application-type=servlet",
                        "server.address=127.0.0.1",
                        "spring.main.banner-mode=off");
    }

    /** Returns the converter for JSON, after checking that it is of the side that is to be measured. */
    static HttpMessageConverter<?> jsonConverter(ApplicationContext application, boolean withStarter) {
        HttpMessageConverter<?> converter =
                application.getBean(RequestMappingHandlerAdapter.class).getMessageConverters().stream()
                        .filter(each -> each.getSupportedMediaTypes().contains(MediaType.APPLICATION_JSON))
                        .findFirst()
                        .orElseThrow();
        String name = converter.getClass().getName();
        if (name.startsWith("dev.briskjson.") != withStarter) {
            throw new IllegalStateException("JSON is served by the wrong converter: " + name);
        }
        return converter;
    }
}
