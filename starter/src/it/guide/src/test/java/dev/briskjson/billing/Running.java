package dev.briskjson.billing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.tree.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.client.ReactorResourceFactory;

/** The billing API on a loopback port. */
record Running(ConfigurableApplicationContext context) implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration(
            excludeName = {
                "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration",
                "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration"
            })
    static class Application {
        /** Closing one application must not stop the event loops of another. */
        @Bean
        ReactorResourceFactory reactorResourceFactory() {
            ReactorResourceFactory resources = new ReactorResourceFactory();
            resources.setUseGlobalResources(false);
            resources.setShutdownQuietPeriod(Duration.ZERO);
            return resources;
        }
    }

    /** The body has single quotes for double ones. */
    record Answer(int status, String contentType, String body) {
        JsonNode tree() {
            return JsonNode.parse(body.replace('\'', '"'));
        }

        List<String> paths() {
            assertThat(status).as(body).isEqualTo(400);
            assertThat(contentType).startsWith("application/problem+json");
            return tree().get("errors").elements().stream()
                    .map(error -> error.find("path")
                            .orElseGet(() -> error.get("parameter"))
                            .asString())
                    .toList();
        }
    }

    static Running start(String stack, List<Class<?>> beans, String... properties) {
        return new Running(new SpringApplicationBuilder(Application.class, Api.class)
                .sources(beans.toArray(Class<?>[]::new))
                .properties(
                        "spring.config.name=none",
                        "server.address=127.0.0.1",
                        "server.port=0",
                        "server.shutdown=immediate",
                        "spring.main.banner-mode=off",
                        "spring.main.web-application-type=" + stack,
                        "briskjson.naming.properties=snake-case",
                        "briskjson.serializers.partner.naming.properties=kebab-case",
                        "briskjson.serializers.partner.naming.enums=kebab-case",
                        "briskjson.serializers.plain.preset=general",
                        "briskjson.http.validation-problems=true")
                .properties(properties)
                .run());
    }

    String url() {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
    }

    Answer send(String method, String path, String singleQuoted) {
        return send(
                method,
                path,
                method.equals("PATCH") ? "application/merge-patch+json" : "application/json",
                singleQuoted.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    Answer send(String method, String path, String contentType, byte[] body) {
        try {
            HttpResponse<String> response = CLIENT.send(
                    HttpRequest.newBuilder(URI.create(url() + path))
                            .header("Content-Type", contentType)
                            .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
            return new Answer(
                    response.statusCode(),
                    response.headers().firstValue("Content-Type").orElse(""),
                    response.body().replace('"', '\''));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        context.close();
    }
}
