package dev.briskjson.reactive;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.http.MediaType;

/** The application on a loopback port. */
final class Running implements AutoCloseable {
    static final String JSON = "application/json";
    static final String NDJSON = "application/x-ndjson";
    static final String[] OWN_NAMES = {"--briskjson.naming.properties=snake-case", "--briskjson.naming.enums=kebab-case"
    };
    static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final ConfigurableApplicationContext context;

    /** Has single quotes in its body. */
    record Answer(int status, String contentType, String body) {}

    Running(List<Class<?>> beans, String... arguments) {
        context = new SpringApplicationBuilder(Api.class)
                .sources(beans.toArray(Class<?>[]::new))
                .initializers((GenericApplicationContext each) ->
                        each.registerBean(MeterRegistry.class, () -> new SimpleMeterRegistry()))
                .properties(
                        "server.address=127.0.0.1",
                        "server.port=0",
                        "server.shutdown=immediate",
                        "spring.main.banner-mode=off")
                .run(arguments);
    }

    int port() {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    Answer post(String path, String body) {
        return send(port(), path, JSON, JSON, body);
    }

    Answer get(String path, String accept) {
        return send(port(), path, null, accept, null);
    }

    static HttpRequest.Builder request(int port, String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
    }

    static Answer send(int port, String path, String contentType, String accept, String body) {
        HttpRequest.Builder request = request(port, path).header("Accept", accept);
        if (body != null) {
            request.header("Content-Type", contentType)
                    .POST(HttpRequest.BodyPublishers.ofString(
                            body.replace('\'', '"'),
                            MediaType.parseMediaType(contentType).getCharset() == null
                                    ? StandardCharsets.UTF_8
                                    : MediaType.parseMediaType(contentType).getCharset()));
        }
        HttpResponse<String> response = CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        assertThat(response.headers().firstValue("X-Filter")).hasValue("ran");
        return new Answer(
                response.statusCode(),
                response.headers().firstValue("Content-Type").orElse(""),
                response.body().replace('"', '\''));
    }

    @Override
    public void close() {
        context.close();
    }
}
