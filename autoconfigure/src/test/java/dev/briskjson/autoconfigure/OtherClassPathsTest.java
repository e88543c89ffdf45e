package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.catalina.webresources.TomcatURLStreamHandlerFactory;
import org.junit.jupiter.api.Test;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Runs an application in a class loader that lacks some jars. */
class OtherClassPathsTest {
    private static final String JACKSON =
            "(?<!briskjson-)jackson-|springdoc|swagger|micrometer-(core|jakarta|metrics)|actuator";

    record Dated(Instant sentAt) {}

    @RestController
    @Import(ParcelApi.class)
    static class Api {
        @PostMapping("/dated")
        Dated dated(@RequestBody Dated dated) {
            return dated;
        }
    }

    @Test
    void withoutJacksonMicrometerAndActuator() throws Exception {
        List<String> answers =
                visit(JACKSON, "/parcels {\"ItemCount\":\"2\",\"state\":\"IN_TRANSIT\"}", "/parcels {", "/nowhere {}");

        assertThat(answers.get(0)).isEqualTo("200 {\"itemCount\":2,\"state\":\"IN_TRANSIT\"}");
        assertThat(answers.get(1)).startsWith("400 {\"title\":\"Invalid JSON\"");
        assertThat(answers.get(2)).startsWith("404 {\"timestamp\":\"");
    }

    @Test
    void aJackson2ThatALibraryBringsIsNotAdopted() throws Exception {
        String dated = "{\"sentAt\":\"2024-03-05T10:15:30Z\"}";
        assertThat(visit("actuator|(?<=tools.jackson.{1,60})jackson-|spring-boot-jackson", "/dated " + dated))
                .containsExactly("200 " + dated);
    }

    /** Each request is a path and a body. Returns the status and the body of each answer. */
    private static List<String> visit(String missingJars, String... requests) throws Exception {
        List<URL> jars = new ArrayList<>();
        List<String> all = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .toList();
        for (String entry : all) {
            if (!entry.matches(".*(" + missingJars + ")[^/\\\\]*\\.jar")) {
                jars.add(Path.of(entry).toUri().toURL());
            }
        }
        ClassLoader original = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            assertThat(ClassUtils.isPresent("tools.jackson.databind.ObjectMapper", loader))
                    .isFalse();
            Callable<?> visit = (Callable<?>) loader.loadClass(Visit.class.getName())
                    .getConstructor(List.class)
                    .newInstance(List.of(requests));
            return List.of((String[]) visit.call());
        } finally {
            Thread.currentThread().setContextClassLoader(original);
        }
    }

    public record Visit(List<String> requests) implements Callable<String[]> {
        @Override
        public String[] call() throws Exception {
            // Tomcat sets the JVM's one URL handler factory, which its twin in the other class loader may need.
            TomcatURLStreamHandlerFactory.disable();
            try (ConfigurableApplicationContext context = new SpringApplicationBuilder(
                            Api.class, RunningApp.Defaults.class)
                    .properties("server.address=127.0.0.1", "server.port=0", "server.shutdown=immediate")
                    .registerShutdownHook(false)
                    .run()) {
                List<String> answers = new ArrayList<>();
                for (String request : requests) {
                    String[] parts = request.split(" ", 2);
                    answers.add(post(
                            "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + parts[0],
                            parts[1]));
                }
                return answers.toArray(String[]::new);
            }
        }

        private static String post(String uri, String json) throws Exception {
            HttpRequest request = HttpRequest.newBuilder(URI.create(uri))
                    .header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString(json))
                    .build();
            HttpResponse<String> answer =
                    HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
            return answer.statusCode() + " " + answer.body();
        }
    }
}
