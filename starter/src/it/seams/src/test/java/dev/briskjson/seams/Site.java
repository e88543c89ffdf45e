package dev.briskjson.seams;

import dev.briskjson.autoconfigure.BriskJsonAutoConfiguration;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.servlet.ServletException;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** Spring MVC with Jackson and the starter, without a server. Its routes write and read whatever a test gives them. */
final class Site {
    private final WebApplicationContext context;

    private Site(WebApplicationContext context) {
        this.context = context;
    }

    interface Visit {
        void to(Site site) throws Exception;
    }

    static WebApplicationContextRunner runner(String... properties) {
        return new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(Mappers.AUTO_CONFIGURATIONS))
                .withConfiguration(AutoConfigurations.of(BriskJsonAutoConfiguration.class, disabled()))
                .withUserConfiguration(Application.Desk.class, Routes.class)
                .withBean(MeterRegistry.class, SimpleMeterRegistry::new)
                .withPropertyValues("spring.jackson.find-and-add-modules=false")
                .withPropertyValues(properties);
    }

    static void visit(WebApplicationContextRunner runner, Visit visit) {
        runner.run(context -> visit.to(new Site(context)));
    }

    private static Class<?> disabled() {
        return ClassUtils.resolveClassName("dev.briskjson.autoconfigure.DisabledAutoConfiguration", null);
    }

    <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    /** Returns the JSON with single quotes, or the status of a failure. */
    String write(Object value) throws Exception {
        bean(Application.Desk.class).value = value;
        try {
            MockHttpServletResponse response = MockMvcBuilders.webAppContextSetup(context)
                    .build()
                    .perform(MockMvcRequestBuilders.get("/value"))
                    .andReturn()
                    .getResponse();
            return response.getStatus() == 200
                    ? response.getContentAsString(StandardCharsets.UTF_8).replace('"', '\'')
                    : "500";
        } catch (ServletException unhandled) {
            return "500";
        }
    }

    /** Takes JSON with single quotes. Returns what was read, or the exception. */
    Object read(String json, Type type) throws Exception {
        Application.Desk desk = bean(Application.Desk.class);
        desk.type = type;
        desk.failure = null;
        MockMvcBuilders.webAppContextSetup(context)
                .build()
                .perform(MockMvcRequestBuilders.post("/read")
                        .contentType(MediaType.APPLICATION_JSON)
                        .content(json.replace('\'', '"')));
        return desk.failure != null ? desk.failure : desk.value;
    }

    /** Returns how many values and bodies have gone to Jackson. */
    double leftToJackson() {
        return bean(MeterRegistry.class).find("briskjson.fallback").counters().stream()
                .mapToDouble(Counter::count)
                .sum();
    }

    static class Routes {
        @Bean
        RouterFunction<ServerResponse> reading(Application.Desk desk) {
            return RouterFunctions.route()
                    .POST("/read", request -> {
                        try {
                            desk.value = request.body(ParameterizedTypeReference.forType(desk.type));
                        } catch (RuntimeException e) {
                            desk.failure = e;
                        }
                        return ServerResponse.noContent().build();
                    })
                    .build();
        }
    }
}
