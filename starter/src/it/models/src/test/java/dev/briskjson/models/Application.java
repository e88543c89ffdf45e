package dev.briskjson.models;

import dev.briskjson.JsonSerializer;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.GenericHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.SmartHttpMessageConverter;
import org.springframework.mock.http.MockHttpInputMessage;
import org.springframework.mock.http.MockHttpOutputMessage;
import org.springframework.mock.web.MockServletContext;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** A Boot application without a server, whose converters are chosen and called as Spring MVC does it. */
final class Application implements AutoCloseable {
    private static final MediaType JSON = MediaType.APPLICATION_JSON;

    private final ConfigurableApplicationContext context;
    private final List<HttpMessageConverter<?>> converters;

    @EnableAutoConfiguration
    static class Beans {
        @Bean
        MeterRegistry meters() {
            return new SimpleMeterRegistry();
        }
    }

    /** Of two properties with one name, the later wins. */
    Application(List<String> properties, List<Object> beans) {
        context = new SpringApplicationBuilder(Beans.class)
                .web(WebApplicationType.SERVLET)
                .contextFactory(type -> new GenericWebApplicationContext(new MockServletContext()))
                .properties(
                        "spring.main.banner-mode=off", "logging.level.root=warn", "logging.level.dev.briskjson=info")
                // Boot 4 would otherwise give the JAXB module to every application, and only one test wants it.
                .properties("spring.jackson.find-and-add-modules=false")
                .initializers(starting -> beans.forEach(bean -> starting.getBeanFactory()
                        .registerSingleton(bean.getClass().getName(), bean)))
                .properties(properties.toArray(String[]::new))
                .logStartupInfo(false)
                .run();
        converters = context.getBean(RequestMappingHandlerAdapter.class).getMessageConverters();
    }

    JsonSerializer serializer() {
        return context.getBean(JsonSerializer.class);
    }

    MeterRegistry meters() {
        return context.getBean(MeterRegistry.class);
    }

    byte[] write(Object value) throws IOException {
        return write(value, null);
    }

    /** Writes the result of a handler that declares the value's class. The view may be null. */
    byte[] write(Object value, Class<?> view) throws IOException {
        Class<?> type = value.getClass();
        MockHttpOutputMessage response = new MockHttpOutputMessage();
        for (HttpMessageConverter<?> candidate : upToTheApplicationsOwn()) {
            HttpMessageConverter<Object> converter = forAnyBody(candidate);
            if (converter instanceof GenericHttpMessageConverter<Object> generic) {
                if (generic.canWrite(type, type, JSON)) {
                    generic.write(BootLine.body(value, view), type, JSON, response);
                    return response.getBodyAsBytes();
                }
            } else if (converter instanceof SmartHttpMessageConverter<Object> smart) {
                if (smart.canWrite(ResolvableType.forClass(type), type, JSON)) {
                    smart.write(value, ResolvableType.forClass(type), JSON, response, BootLine.hints(view));
                    return response.getBodyAsBytes();
                }
            } else if (converter.canWrite(type, JSON)) {
                converter.write(value, JSON, response);
                return response.getBodyAsBytes();
            }
        }
        throw new IOException("No converter writes it");
    }

    /** Boot 3 has a second converter, with a mapper of its own. That would write what the application's mapper hides. */
    private List<HttpMessageConverter<?>> upToTheApplicationsOwn() {
        int first = 0;
        while (!converters.get(first).canWrite(Map.class, JSON)) {
            first++;
        }
        return converters.subList(0, first + 1);
    }

    Object read(byte[] json, Class<?> type) throws IOException {
        return read(json, type, null);
    }

    Object read(byte[] json, Type type, Class<?> view) throws IOException {
        HttpInputMessage request = BootLine.request(new MockHttpInputMessage(json), view);
        request.getHeaders().setContentType(JSON);
        for (HttpMessageConverter<?> converter : converters) {
            if (converter instanceof GenericHttpMessageConverter<?> generic) {
                if (generic.canRead(type, Beans.class, JSON)) {
                    return generic.read(type, Beans.class, request);
                }
            } else if (converter instanceof SmartHttpMessageConverter<?> smart) {
                if (smart.canRead(ResolvableType.forType(type), JSON)) {
                    return smart.read(ResolvableType.forType(type), request, BootLine.hints(view));
                }
            } else if (type instanceof Class<?> plain && converter.canRead(plain, JSON)) {
                return forAnyBody(converter).read(plain, request);
            }
        }
        throw new IOException("No converter reads it");
    }

    @SuppressWarnings("unchecked") // It is only given the bodies that it has accepted.
    private static HttpMessageConverter<Object> forAnyBody(HttpMessageConverter<?> converter) {
        return (HttpMessageConverter<Object>) converter;
    }

    @Override
    public void close() {
        context.close();
    }
}
